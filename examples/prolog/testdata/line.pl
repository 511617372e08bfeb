% line(Line, Value) gives a line of the numtower command its meaning there.

line((If -> Then ; Else), Value) :- !, ( line(If, true) -> line(Then, Value) ; line(Else, Value) ).
line(Line, Value) :- test(Line, Goal), !, ( Goal -> Value = true ; Value = false ).
line(Expression, Value) :- Value is Expression.

test(Line, Goal) :-
    Line =.. [Name, A, B],
    (   memberchk(Name, [is, =:=, =\=, <, >, =<, >=])
    ->  Goal = Line
    ;   memberchk(Name, [==, \==, @<, @>, @=<, @>=]),
        Goal = (X is A, Y is B, call(Name, X, Y))
    ).
