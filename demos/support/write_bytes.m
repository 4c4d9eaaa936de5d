## file = write_bytes (file, bytes)
##
## Writes text or bytes as they are.

function file = write_bytes (file, bytes)
  id = fopen (file, "w");
  fwrite (id, bytes);
  fclose (id);
endfunction
