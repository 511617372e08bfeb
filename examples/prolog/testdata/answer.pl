% answer writes the value or the error of each expression on standard input. SWI-Prolog runs it too.

answer :-
    prompt,
    repeat,
    read(Expression),
    (   Expression == end_of_file
    ->  !
    ;   catch(value(Expression, Value), error(Value, _), true), writeq(Value), nl, fail
    ).

prompt :- catch(prompt(_, ''), error(existence_error(_, _), _), true).

% Within an expression SWI-Prolog 9.0.4 may take a whole result for a fraction, and it
% aborts on (0 / 1r2) ^ -2. So there each part is evaluated by itself.
value(Expression, Value) :-
    compound(Expression), catch(current_prolog_flag(dialect, swi), _, fail), !,
    Expression =.. [Name|Parts],
    maplist(value, Parts, Values),
    Flat =.. [Name|Values],
    Value is Flat.
value(Expression, Value) :- Value is Expression.
