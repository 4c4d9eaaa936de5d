## seed (number)
##
## Makes the random numbers that follow repeatable.

function seed (number)
  rand ("state", number);
  randn ("state", number);
endfunction
