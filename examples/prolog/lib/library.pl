% Predicates that a program may replace with its own.

% Lists

append([], List, List).
append([X|Xs], List, [X|Ys]) :- append(Xs, List, Ys).

% Looking one cell ahead leaves no choice after the last element.
member(X, [Y|Ys]) :- '$member'(Ys, X, Y).

'$member'(_, X, X).
'$member'([Y|Ys], X, _) :- '$member'(Ys, X, Y).

memberchk(X, List) :- member(X, List), !.

is_list(List) :- '$skip_list'(List, _, Tail), Tail == [].

length(List, Length) :-
    ( var(Length) -> true ; '$need'(integer, Length) ),
    '$skip_list'(List, Known, Tail),
    (   nonvar(Tail)
    ->  Tail == [], Length = Known
    ;   nonvar(Length)
    ->  Length >= Known, More is Length - Known, '$fresh_list'(More, Tail)
    ;   Tail \== Length, '$grow'(Tail, Known, Length)
    ).

'$grow'([], Length, Length).
'$grow'([_|List], N, Length) :- M is N + 1, '$grow'(List, M, Length).

reverse(List, Reversed) :- '$reverse'(List, [], Reversed).

'$reverse'([], Reversed, Reversed).
'$reverse'([X|Xs], Done, Reversed) :- '$reverse'(Xs, [X|Done], Reversed).

select(X, [X|Xs], Xs).
select(X, [Y|Ys], [Y|Zs]) :- select(X, Ys, Zs).

last(List, Last) :- append(_, [Last], List).

nth0(Index, List, X) :- '$nth'(List, 0, Index, X).
nth1(Index, List, X) :- '$nth'(List, 1, Index, X).

'$nth'([Y|Ys], N, Index, X) :-
    (   N == Index
    ->  X = Y
    ;   var(Index), Index-X = N-Y
    ;   ( var(Index) -> true ; '$need'(integer, Index), N < Index ),
        M is N + 1, '$nth'(Ys, M, Index, X)
    ).

msort(List, Sorted) :-
    '$need'(list, List),
    maplist('$pair', List, Pairs), keysort(Pairs, SortedPairs), maplist('$key', SortedPairs, Sorted).

'$pair'(Key, Key-[]).
'$key'(Key-_, Key).

sum_list(List, Sum) :- foldl('$add', List, 0, Sum).

'$add'(X, Sum0, Sum) :- Sum is Sum0 + X.

numlist(Low, High, List) :- findall(N, '$between'(Low, High, N), List).

'$between'(Low, High, N) :- between(Low, High, N).  % ours, even if a program has its own

% Higher order. The helpers take the list first, where it selects the clause.

maplist(Goal, Xs) :- '$map'(Xs, Goal).
maplist(Goal, Xs, Ys) :- '$map'(Xs, Ys, Goal).
maplist(Goal, Xs, Ys, Zs) :- '$map'(Xs, Ys, Zs, Goal).
foldl(Goal, Xs, First, Last) :- '$fold'(Xs, Goal, First, Last).
include(Goal, Xs, Included) :- '$partition'(Xs, Goal, Included, _).
exclude(Goal, Xs, Excluded) :- '$partition'(Xs, Goal, _, Excluded).

'$map'([], _).
'$map'([X|Xs], Goal) :- call(Goal, X), '$map'(Xs, Goal).

'$map'([], [], _).
'$map'([X|Xs], [Y|Ys], Goal) :- call(Goal, X, Y), '$map'(Xs, Ys, Goal).

'$map'([], [], [], _).
'$map'([X|Xs], [Y|Ys], [Z|Zs], Goal) :- call(Goal, X, Y, Z), '$map'(Xs, Ys, Zs, Goal).

'$fold'([], _, Last, Last).
'$fold'([X|Xs], Goal, First, Last) :- call(Goal, X, First, Next), '$fold'(Xs, Goal, Next, Last).

'$partition'([], _, [], []).
'$partition'([X|Xs], Goal, In0, Out0) :-
    ( call(Goal, X) -> In0 = [X|In], Out0 = Out ; In0 = In, Out0 = [X|Out] ),
    '$partition'(Xs, Goal, In, Out).

_ ^ Goal :- Goal.
not(Goal) :- \+ Goal.
ignore(Goal) :- ( Goal -> true ; true ).
assert(Clause) :- assertz(Clause).
setup_call_cleanup(Setup, Goal, Cleanup) :- once(Setup), call_cleanup(Goal, Cleanup).

% Integers

between(Low, High, N) :-
    '$need'(integer, Low),
    ( ( High == inf ; High == infinite ) -> Limit = none ; '$need'(integer, High), Low =< High, Limit = High ),
    (   var(N)
    ->  '$count'(Low, Limit, N)
    ;   '$need'(integer, N), Low =< N, ( Limit == none -> true ; N =< Limit )
    ).

'$count'(Low, Limit, N) :-
    ( Low == Limit -> N = Low ; N = Low ; Next is Low + 1, '$count'(Next, Limit, N) ).

succ(N, Next) :-
    (   var(N)
    ->  '$need'(natural, Next), Next > 0, N is Next - 1
    ;   '$need'(natural, N), Next is N + 1
    ).

% Text

writeln(Term) :- write(Term), nl.
print(Term) :- writeq(Term).

atom_to_term(Atom, Term, Names) :- '$read_text'(Atom, Term, Names).

term_to_atom(Term, Atom) :-
    ( var(Atom) -> '$write_text'(Term, [quoted(true), numbervars(true)], Atom) ; '$read_text'(Atom, Term, _) ).

atom_number(Atom, Number) :-
    (   var(Atom)
    ->  number_codes(Number, Codes), atom_codes(Atom, Codes)
    ;   atom_codes(Atom, Codes), catch(number_codes(Number, Codes), error(syntax_error(_), _), fail)
    ).

atomic_list_concat(Parts, Atom) :- atomic_list_concat(Parts, '', Atom).

atomic_list_concat(Parts, Separator, Atom) :-
    (   ground(Parts)
    ->  '$need'(list, Parts), foldl('$join'(Separator), Parts, none, Joined),
        ( Joined = some(Text) -> Atom = Text ; Atom = '' )
    ;   Separator == ''
    ->  '$error'(instantiation_error)
    ;   sub_atom(Atom, Before, _, After, Separator)
    ->  sub_atom(Atom, 0, Before, _, Part), sub_atom(Atom, _, After, 0, Rest),
        Parts = [Part|More], atomic_list_concat(Others, Separator, Rest), More = Others
    ;   Parts = [Atom]
    ).

'$join'(Separator, Part, Joined, some(Text)) :-
    ( Joined = some(Front) -> atom_concat(Front, Separator, Start) ; Start = '' ),
    ( number(Part) -> term_to_atom(Part, Word) ; Word = Part ),
    atom_concat(Start, Word, Text).

% format/2 knows ~w ~a ~d ~q ~p ~s ~c ~n ~~ ~@, and ~Nf, which rounds the exact value once.

format(Format) :- format(Format, []).
format(Format, Arguments) :- current_output(S), format(S, Format, Arguments).

format(S, Format, Arguments) :-
    '$chars'(Format, Chars),
    ( is_list(Arguments) -> '$format'(Chars, Arguments, S) ; '$format'(Chars, [Arguments], S) ).

'$chars'(Text, Chars) :-
    (   is_list(Text)
    ->  ( maplist(integer, Text) -> atom_codes(Atom, Text), atom_chars(Atom, Chars) ; Chars = Text )
    ;   atom_chars(Text, Chars)
    ).

'$format'([], Arguments, _) :- ( Arguments == [] -> true ; '$error'(format('too many arguments')) ).
'$format'([C|Chars], Arguments, S) :-
    (   C \== (~)
    ->  put_char(S, C), '$format'(Chars, Arguments, S)
    ;   '$digits'(Chars, Digits, [Letter|Rest]), '$conversion'(Letter, Digits, S, Arguments, Left, Goal)
    ->  ignore(Goal), '$format'(Rest, Left, S)
    ;   atom_chars(At, [C|Chars]), '$error'(format('unknown directive or missing argument', At))
    ).

'$digits'([C|Chars], [C|Digits], Rest) :- C @>= '0', C @=< '9', !, '$digits'(Chars, Digits, Rest).
'$digits'(Rest, [], Rest).

'$conversion'(w, [], S, [X|Xs], Xs, write(S, X)).
'$conversion'(a, [], S, [X|Xs], Xs, write(S, X)).
'$conversion'(d, [], S, [X|Xs], Xs, ('$need'(integer, X), write(S, X))).
'$conversion'(q, [], S, [X|Xs], Xs, writeq(S, X)).
'$conversion'(p, [], S, [X|Xs], Xs, writeq(S, X)).
'$conversion'(s, [], S, [X|Xs], Xs, ('$chars'(X, Chars), '$map'(Chars, put_char(S)))).
'$conversion'(c, [], S, [X|Xs], Xs, put_code(S, X)).
'$conversion'(n, [], S, Xs, Xs, nl(S)).
'$conversion'(~, [], S, Xs, Xs, put_char(S, ~)).
'$conversion'(@, [], _, [Goal|Xs], Xs, Goal).
'$conversion'(f, Digits, S, [X|Xs], Xs, ('$fixed'(X, Places, Text), write(S, Text))) :-
    ( Digits == [] -> Places = 6 ; number_chars(Places, Digits) ).

% Grammar rules

phrase(Body, List) :- phrase(Body, List, []).

phrase(Body, List, Rest) :-
    '$need'(callable, Body),
    '$grammar'(Body, S0, S, Goal),
    S0-S = List-Rest,
    Goal.

'$grammar_rule'(Left, Body, (Head :- Goal)) :-
    (   nonvar(Left), Left = (Name, Pushback)
    ->  '$grammar'(Body, S0, S1, First), '$grammar'(Pushback, S, S1, Second), Goal = (First, Second)
    ;   Name = Left, '$grammar'(Body, S0, S, Goal)
    ),
    '$nonterminal'(Name, S0, S, Head).

'$grammar'(V, S0, S, phrase(V, S0, S)) :- var(V), !.
'$grammar'((A, B), S0, S, (GA, GB)) :- !, '$grammar'(A, S0, S1, GA), '$grammar'(B, S1, S, GB).
'$grammar'((A ; B), S0, S, (GA ; GB)) :- !, '$grammar'(A, S0, S, GA), '$grammar'(B, S0, S, GB).
'$grammar'((A -> B), S0, S, (GA -> GB)) :- !, '$grammar'(A, S0, S1, GA), '$grammar'(B, S1, S, GB).
'$grammar'(\+ A, S0, S, (\+ GA, S0 = S)) :- !, '$grammar'(A, S0, _, GA).
'$grammar'({Goal}, S0, S, (Goal, S0 = S)) :- !.
'$grammar'(!, S0, S, (!, S0 = S)) :- !.
'$grammar'(List, S0, S, S0 = Joined) :- is_list(List), !, append(List, S, Joined).
'$grammar'(Name, S0, S, Goal) :- '$nonterminal'(Name, S0, S, Goal).

'$nonterminal'(Name, S0, S, Goal) :-
    '$need'(callable, Name),
    Name =.. Parts, append(Parts, [S0, S], All), Goal =.. All.

% Modules, of which there is only one

use_module(File) :- ensure_loaded(File).
use_module(File, _) :- ensure_loaded(File).

% Numbers, as in SWI-Prolog

rational(X) :- number(X), \+ float(X).
rational(X, N, D) :- rational(X), N is numerator(X), D is denominator(X).

float_class(X, Class) :- '$float_class'(X, Class).
float_parts(X, Mantissa, Base, Exponent) :- '$float_parts'(X, Mantissa, Base, Exponent).

random(X) :- X is random_float.
set_random(Option) :-
    ( Option = seed(Seed) -> '$seed'(Seed) ; '$error'(domain_error(random_option, Option)) ).
