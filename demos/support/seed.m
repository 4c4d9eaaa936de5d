## seed (number)
##
## Makes the random numbers that follow repeatable.  Each of Octave's generators
## has a state of its own.

function seed (number)
  for generator = {@rand, @randn, @rande, @randg, @randp}
    generator{1} ("state", number);
  endfor
endfunction
