import { METHOD_NAMES } from "../../../strategy/methods.js";

export const USAGE = `Parasol solves algebraic differential equations exactly.

  parasol solve EQUATION    solve one equation, such as "y'^2 + 3y' - 2y - 3x = 0"
    --find CLASS            general (default), rational-general, rational, polynomial, algebraic-general, series
    --degree N              the degree bound for algebraic-general, or the last power of a series
    --about POINT           where a linear equation is expanded in series, such as 1 or oo
    --method NAME           run one method only
    --parametrization "y = t^2, y' = t^3"   start from this one, of the equation's curve or hypersurface
    --condition "y(0) = 1"  an initial or boundary condition; may be repeated
    --cases                 also solve where an assumption on the parameters fails
    --unknown y             the unknown, if it should not be inferred
    --variables x,t         the variables, likewise
    --unknowns x,y          the unknowns of a system, likewise
    --functions f,g         the arbitrary functions, so that f(x + y) is no product
    --parameters E,Vin      names to be read whole and as parameters
    --steps                 show how the answer was found

  parasol batch FILE        solve a file of JSON problems or of equations, one a line; - is standard input
    --jobs N                solve N problems at a time

  parasol verify EQUATION SOLUTION   check a solution, and whether it is general; join several equations by ;

  parasol eval EQUATION     a table of a solution's values; takes --condition, and --format csv
    --at 0:1:10             the points: FROM:TO:INTERVALS, or a list such as 1/3,pi
    --set a=2,C1=1          values of the parameters and constants; "f(x)=x^2" gives an arbitrary function
    --digits N              work to N digits instead of in doubles
    --solution "y = ..."    evaluate this solution instead of solving
    --point 0,1             a point of an implicit solution, which selects its branch
    --taylor                integrate numerically even if there is a closed form

  parasol plot EQUATION     an SVG of the solutions over the direction field; takes --condition and --set
    --window -4:4,-3:3      the ranges of the variable and the unknown
    --view phase|time       for a system: the phase portrait, or the unknowns against the variable
    --through 0,1            draw the solutions through this point; may be repeated
    --output FILE           write it there instead of to standard output

  parasol rationalize EQUATION   change the variables so that radical coefficients become rational
    --unknowns u,v          the unknowns of a system, whose equations are joined by ;
    --variables x,t         the variables, if they should not be inferred

  parasol reduce POLYNOMIAL Ritt's remainder of a differential polynomial; takes --unknown and --variables
    --by EQUATION           the ordinary equation to reduce it by

  parasol genus EQUATION    the genus of a plane curve, or of each of its factors
    --coordinates x,y       the coordinates, if they should not be inferred

  parasol parametrize EQUATION   parametrize a curve, surface or hypersurface
    --coordinates x,y,z     as above
    --rational-in a         keep these parameters out of radicals
    --radicals              allow radicals where no rational parametrization is found
    --point "t^2, t^3"      check this parametrization instead
    --parameters s,t        the names of its variables

  parasol rpc               answer JSON-RPC 2.0 on standard input and output, one message a line
    --jobs N                run N requests at a time (default 1)
    --memory MIB            each worker's heap (default 2048)

  parasol serve             serve the playground at / and JSON-RPC 2.0 at /rpc; takes --jobs and --memory too
    --host ADDRESS          default 127.0.0.1
    --port N                default 8731; 0 picks a free one
    --allow-origin URL      let pages of this origin call the server; may be repeated
    --allow-host NAME       answer under this host name too; may be repeated
    --max-body BYTES        default 1048576
    --max-queue N           requests that may wait for a worker (default 64)
    --max-timeout SECONDS   the longest time limit that a request gets (default 60)

  For every command:
    --format FORMAT         text for a person (default), or json for one result record; batch takes json only;
                            solve also takes latex, mathjson, sympy, maple, mathematica and maxima
    --timeout SECONDS       the time limit for each problem (default 10)
    --backend wasm|ts       the WebAssembly kernels (default) or the TypeScript baseline

Methods: ${METHOD_NAMES.join(", ")}
Exit status: 0 solved or proved impossible, 1 unsolved or out of time, 2 bad input.`;
