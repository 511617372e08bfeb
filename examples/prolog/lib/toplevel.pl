% Loading programs, running the command's goals, and the toplevel.
% A goal that is passed as a term finds the program's member/2, so library predicates are called directly.

:- dynamic('$loading'/1).          % the files being read, innermost first
:- dynamic('$loaded'/1).
:- dynamic('$initialization'/2).   % File, Goal
:- dynamic('$faulty'/0).           % loading has reported an error

'$main'(Files, Goals) :-
    '$reporting'(consult(Files), command),
    (   Goals == []
    ->  '$toplevel'
    ;   maplist('$command', Goals), \+ '$faulty'
    ).

'$command'(Text) :- once('$reporting'('$goal'(Text), command)).

'$goal'(Text) :-
    '$read_text'(Text, Goal, _),
    ( Goal -> true ; throw('$failed'(Text)) ).

% Messages. '$reporting'(Goal, Where) turns an exception into a message and a failure.

'$reporting'(Goal, Where) :- catch(Goal, Ball, ('$report'(Ball, Where), fail)).

'$report'(Ball, Where) :-
    (   ( subsumes(error(_, position(File, Line)), Ball) ; Where = position(File, Line) )
    ->  format(user_error, '~w:~w: ', [File, Line])
    ;   true
    ),
    '$message'(Ball, Format, Arguments),
    write(user_error, 'error: '), format(user_error, Format, Arguments), nl(user_error).

'$message'('$failed'(Goal), 'goal failed: ~w', [Goal]) :- !.
'$message'(error(syntax_error(Cause), _), 'syntax_error: ~w', [Cause]) :- !.
'$message'(error(Formal, Name/Arity), '~q in ~q', [Formal, Name/Arity]) :- atom(Name), !.
'$message'(error(Formal, _), '~q', [Formal]) :- !.
'$message'(Ball, 'uncaught exception: ~q', [Ball]).

% Loading

[File|Files] :- consult([File|Files]).

consult(Files) :- is_list(Files), !, maplist(consult, Files), !.
consult(Name) :-
    (   Name == user
    ->  File = user, '$load'(user_input, user, user)
    ;   '$find'(Name, File), '$unload'(File), '$load_file'(File, File), assertz('$loaded'(File))
    ),
    forall(retract('$initialization'(File, Goal)), Goal).

% The libraries that programs usually ask for are those of library.pl, which is always there.
ensure_loaded(Name) :- nonvar(Name), Name = library(Library), !,
    (   atom(Library), memberchk(Library, [lists, apply, between, dcgs, format, iso_ext, random])
    ->  true
    ;   '$error'(existence_error(source_sink, Name))
    ).
ensure_loaded(Name) :-
    '$find'(Name, File),
    ( ( '$loaded'(File) ; '$loading'(File) ) -> true ; consult(Name) ).

'$find'(Name, File) :- ( '$loading'(From) -> true ; From = '' ), '$source'(Name, From, File).

% The clauses of an included file belong to Owner, the file that is being consulted.
'$load_file'(File, _) :- '$loading'(File), '$error'(permission_error(load, source_sink, File)).
'$load_file'(File, Owner) :-
    '$open_source'(File, S),
    asserta('$loading'(File)),
    call_cleanup('$load'(S, File, Owner), (retract('$loading'(File)), close(S))).

'$load'(S, File, Owner) :-
    repeat,
    (   catch(read_term(S, Term, [line(Line)]), error(Formal, Context), '$unreadable'(Formal, Context))
    ->  Where = position(File, Line),
        (   Term == end_of_file
        ->  !
        ;   '$attempt'('$take'(Term, S, Owner, Where), Where), fail
        )
    ).

% Reading goes on after a fault in the text, but not after one in the stream.
'$unreadable'(Formal, Context) :-
    (   memberchk(Formal, [syntax_error(_), representation_error(_), resource_error(depth), resource_error(number_size)])
    ->  '$attempt'(throw(error(Formal, Context)), command), fail
    ;   throw(error(Formal, Context))
    ).

'$attempt'(Goal, Where) :- ( '$reporting'(Goal, Where) -> true ; assertz('$faulty') ).

'$take'(Term, _, _, _) :- var(Term), '$error'(instantiation_error).
'$take'((:- Goal), S, Owner, Where) :- !, '$directive'(Goal, S, Owner, Where).
'$take'((?- Goal), _, _, _) :- !, '$succeed'(Goal).
'$take'((Head --> Body), _, Owner, _) :- !, '$grammar_rule'(Head, Body, Clause), '$add_clause'(Clause, Owner).
'$take'(Clause, _, Owner, _) :- '$add_clause'(Clause, Owner).

'$directive'(Goal, _, _, _) :- var(Goal), '$error'(instantiation_error).
'$directive'(encoding(Name), S, _, _) :- !, '$encoding'(S, Name).
'$directive'(include(Name), _, Owner, _) :- !, '$find'(Name, File), '$load_file'(File, Owner).
'$directive'(initialization(Goal), _, Owner, Where) :- !,
    assertz('$initialization'(Owner, '$attempt'('$succeed'(Goal), Where))).
'$directive'(initialization(Goal, When), _, Owner, Where) :- When == main, !,
    assertz('$initialization'(Owner, ('$attempt'('$succeed'(Goal), Where), ( '$faulty' -> halt(1) ; halt )))).
'$directive'(module(_, Exports), _, _, _) :- !,   % all predicates share one name space
    '$need'(list, Exports), '$export'(Exports).
'$directive'(Goal, _, _, _) :- '$succeed'(Goal).

'$export'([]).
'$export'([Export|Exports]) :- ( subsumes_term(op(_, _, _), Export) -> Export ; true ), '$export'(Exports).

'$succeed'(Goal) :- ( Goal -> true ; throw('$failed'(Goal)) ).

% The toplevel

'$toplevel' :- repeat, catch('$last_query', interrupted, fail), !.

'$last_query' :-
    '$prompt',
    '$reporting'(read_term(user_input, Query, [variable_names(Names)]), command),
    (   Query == end_of_file
    ->  '$fresh_line'
    ;   '$begin_query', '$reporting'('$answer'(Query, Names), command), fail
    ).

'$answer'(Query, Names) :-
    ( subsumes((?- Goal), Query) -> true ; Goal = Query ),
    '$need'(callable, Goal),
    (   call_cleanup(Goal, Last = true),
        '$fresh_line',
        '$bindings'(Names),
        ( Last \== true, '$more' -> write(user_output, ' ;\n'), fail ; true )
    ->  write(user_output, '.\n')
    ;   '$fresh_line', write(user_output, 'false.\n')
    ).

% A variable's first name stands for it in the values. Names that start with _ are not shown.
'$bindings'(Names) :-
    include('$shown'(Names), Names, Shown),
    ( Shown == [] -> write(user_output, true) ; foldl('$binding'(Names), Shown, '', _) ).

'$shown'(Names, Name = Value) :-
    \+ sub_atom(Name, 0, _, _, '_'),
    ( nonvar(Value) -> true ; member(First = Other, Names), Other == Value -> First \== Name ).

'$binding'(Names, Name = Value, Separator, ',\n') :-
    format(user_output, '~w~w = ', [Separator, Name]),
    write_term(user_output, Value, [quoted(true), numbervars(true), priority(699), variable_names(Names)]).
