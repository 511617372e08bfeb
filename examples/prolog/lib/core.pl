% The standard predicates that are written in Prolog. A program cannot redefine them.

% Control. The compiler handles the first five itself; their clauses make them known.

! :- true.
(A, B) :- A, B.
(A ; B) :- A ; B.
(A -> B) :- A -> B.
(A *-> B) :- A *-> B.

\+ Goal :- ( Goal -> fail ; true ).
once(Goal) :- Goal, !.
halt :- halt(0).

% Test may be a variable that Generate binds, as in forall(member(G, Goals), G).
forall(Generate, Test) :-
    '$need'(callable, Generate),
    (   var(Test), term_variables(Generate, Variables), member(V, Variables), V == Test
    ->  true
    ;   '$need'(callable, Test)
    ),
    \+ (call(Generate), \+ Test).

repeat.
repeat :- repeat.

'$error'(Formal) :- throw(error(Formal, _)).

% Terms

unify_with_occurs_check(X, X) :- acyclic(X).
acyclic_term(Term) :- acyclic(Term).

subsumes(General, Specific) :-
    term_variables(Specific, Before),
    General = Specific,
    term_variables(Before, After),
    Before == After.

subsumes_term(General, Specific) :- \+ \+ subsumes(General, Specific).

numbervars(Term, Start, End) :-
    '$need'(integer, Start),
    term_variables(Term, Variables),
    '$number'(Variables, Start, End).

'$number'([], N, N).
'$number'(['$VAR'(N)|Variables], N, End) :- Next is N + 1, '$number'(Variables, Next, End).

% Subscripts: X[I, J, Z] is read as [](X, I, J, Z), and holds if Z is element J of element I of X.

[](X, A, Z) :- I is A, '$need'(integer, I), '$element'(X, I, Z).
[](X, A, B, Z) :- X[A, Y], Y[B, Z].
[](X, A, B, C, Z) :- X[A, Y], Y[B, C, Z].
[](X, A, B, C, D, Z) :- X[A, Y], Y[B, C, D, Z].
[](X, A, B, C, D, E, Z) :- X[A, Y], Y[B, C, D, E, Z].
[](X, A, B, C, D, E, F, Z) :- X[A, Y], Y[B, C, D, E, F, Z].
[](X, A, B, C, D, E, F, G, Z) :- X[A, Y], Y[B, C, D, E, F, G, Z].

'$element'(X, I, Z) :- ( nonvar(X), X = [_|_] -> I > 0, nth1(I, X, Z) ; arg(I, X, Z) ).

% All solutions

bagof(Template, Goal, Bag) :-
    '$need'(partial_list, Bag),
    '$quantified'(Goal, Template, Bound, Plain),
    term_variables(Bound, Skipped),
    term_variables(Skipped-Plain, All),
    append(Skipped, Free, All),
    findall(Free-Template, Plain, Pairs),
    keysort(Pairs, Sorted),
    '$groups'(Sorted, Groups),
    member(Free-Bag, Groups).

setof(Template, Goal, Set) :-
    '$need'(partial_list, Set),
    bagof(Template, Goal, Bag),
    sort(Bag, Set).

'$quantified'(Goal, Bound0, Bound, Plain) :-
    (   nonvar(Goal), Goal = V^Inner
    ->  '$quantified'(Inner, V-Bound0, Bound, Plain)
    ;   Bound = Bound0, Plain = Goal
    ).

% Sorting brings equal witnesses together, but not variants.
'$groups'([], []).
'$groups'([Witness-T|Pairs], [Witness-[T|Ts]|Groups]) :-
    (   ground(Witness)
    ->  '$run'(Pairs, Witness, Ts, Rest)
    ;   '$variants'(Pairs, Witness, Ts, Rest)
    ),
    '$groups'(Rest, Groups).

'$run'([W-T|Pairs], Witness, [T|Ts], Rest) :- W == Witness, !, '$run'(Pairs, Witness, Ts, Rest).
'$run'(Rest, _, [], Rest).

'$variants'([], _, [], []).
'$variants'([W-T|Pairs], Witness, Ts0, Rest0) :-
    (   subsumes_term(W, Witness), subsumes(Witness, W)
    ->  Ts0 = [T|Ts], Rest0 = Rest
    ;   Ts0 = Ts, Rest0 = [W-T|Rest]
    ),
    '$variants'(Pairs, Witness, Ts, Rest).

% Declarations

dynamic(Spec) :- '$declare_all'(Spec, dynamic).
discontiguous(Spec) :- '$declare_all'(Spec, discontiguous).
multifile(Spec) :- '$declare_all'(Spec, multifile).

'$declare_all'(Spec, Property) :-
    (   Spec == []
    ->  true
    ;   nonvar(Spec), ( Spec = [A|B] ; Spec = (A, B) )
    ->  '$declare_all'(A, Property), '$declare_all'(B, Property)
    ;   '$declare'(Property, Spec)
    ).

% Input and output

open(File, Mode, S) :- open(File, Mode, S, []).
close(S) :- close(S, []).

nl(S) :- put_char(S, '\n').
read(S, T) :- read_term(S, T, []).
write(S, T) :- write_term(S, T, [numbervars(true)]).
writeq(S, T) :- write_term(S, T, [quoted(true), numbervars(true)]).
write_canonical(S, T) :- write_term(S, T, [quoted(true), ignore_ops(true)]).

at_end_of_stream :- current_input(S), at_end_of_stream(S).
get_byte(B) :- current_input(S), get_byte(S, B).
get_char(C) :- current_input(S), get_char(S, C).
get_code(C) :- current_input(S), get_code(S, C).
peek_byte(B) :- current_input(S), peek_byte(S, B).
peek_char(C) :- current_input(S), peek_char(S, C).
peek_code(C) :- current_input(S), peek_code(S, C).
read(T) :- current_input(S), read(S, T).
read_term(T, Options) :- current_input(S), read_term(S, T, Options).

flush_output :- current_output(S), flush_output(S).
nl :- current_output(S), nl(S).
put_byte(B) :- current_output(S), put_byte(S, B).
put_char(C) :- current_output(S), put_char(S, C).
put_code(C) :- current_output(S), put_code(S, C).
write(T) :- current_output(S), write(S, T).
writeq(T) :- current_output(S), writeq(S, T).
write_canonical(T) :- current_output(S), write_canonical(S, T).
write_term(T, Options) :- current_output(S), write_term(S, T, Options).
