% Loops that need no memory.

count(0) :- !.
count(N) :- M is N - 1, count(M).

guarded(N) :- ( M is N - 1, M >= 0 -> catch(true, _, true), call(guarded, M) ; true ).

queue(N) :- assertz(item(first)), forall(between(1, N, I), (assertz(item(I)), retract(item(I)))).

% Programs that need all of it.

exhausts(Goal) :- catch((Goal, fail), error(resource_error(_), _), true).

deeper(N) :- M is N + 1, deeper(M), true.
choices :- ( true ; true ), choices.
longer(List) :- longer([a|List]).
catching :- catch(catching, other, true).
cleaning :- call_cleanup(cleaning, true).
doubling(Atom) :- atom_concat(Atom, Atom, Twice), doubling(Twice).
big_numbers(List) :- X is 1 << 4000000, big_numbers([X|List]).

endless_evaluable :- exhausts(_ is endless(0)), nest(5000, -, nested, E), assertz((nested(X) :- X is E)), exhausts(nested(_)).

endless(N, X) :- X is 1 + endless(N + 1).

% Terms that are too deep for a recursive walk, and one that is too large to walk as a tree.

nest(0, _, Term, Term) :- !.
nest(N, Name, Inner, Term) :- Outer =.. [Name, Inner], M is N - 1, nest(M, Name, Outer, Term).

left(0, _, Term, Term) :- !.
left(N, Op-Right, Inner, Term) :- Outer =.. [Op, Inner, Right], M is N - 1, left(M, Op-Right, Outer, Term).

shared(0, _) :- !.
shared(N, f(T, T)) :- M is N - 1, shared(M, T).

size([], 0).
size([_|Xs], N) :- size(Xs, M), N is M + 1.

deep_terms(N) :-
    \+ \+ ( left(N, (+)-1, X, Sum), copy_term(Sum, Copy), Sum @< Copy, acyclic(Sum), term_variables(Sum, [X]),
            Sum = Copy, X = 0, N is Sum ),
    \+ \+ ( nest(N, f, _, Term), term_to_atom(Term, _), assertz(deep(Term)), deep(Term), retract(deep(Term)) ),
    \+ \+ ( M is N // 4, left(M, (',')-true, true, Goal), Goal ),
    \+ \+ ( nest(N, call, true, Goal), Goal ),
    \+ \+ ( shared(100, Term), copy_term(Term, Copy), Term = Copy, Term == Copy, assertz(deep(Term)), deep(Copy) ).

brackets :-
    findall(0'(, between(1, 200000, _), Codes), atom_codes(Text, Codes),
    exhausts(term_to_atom(_, Text)).
