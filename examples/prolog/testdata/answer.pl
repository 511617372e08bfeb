% answer writes the value or the error of each expression on standard input. SWI-Prolog runs it too.

answer :-
    prompt,
    repeat,
    read(Expression),
    (   Expression == end_of_file
    ->  !
    ;   catch(Value is Expression, error(Value, _), true), writeq(Value), nl, fail
    ).

prompt :- catch(prompt(_, ''), error(existence_error(_, _), _), true).
