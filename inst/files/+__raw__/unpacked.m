## SPDX-License-Identifier: GPL-3.0-or-later

## [copy, remover, held] = __raw__.unpacked (source, needed, packed)
##
## Unpacks a gzip file of PACKED bytes to a temporary COPY, since it cannot be
## read out of order.  That holds little more than is NEEDED, and is removed
## when REMOVER is cleared.

function [copy, remover, held] = unpacked (source, needed, packed)

  if (needed > 1032 * packed)
    __io__.refuse (source, ["no gzip file of %d bytes holds the %d that ", ...
                            "the header describes; get both again"], packed,
                   needed);
  endif
  copy = setfield (source, "path", tempname (tempdir (), "admm-gat-"));
  remover = onCleanup (@() __io__.remove_file (copy.path));
  [from, from_closer] = __io__.open_file (source, "rbz");
  [to, to_closer] = __io__.open_file (setfield (copy, "file", copy.path), "w");
  held = 0;
  do
    ## Some versions of zlib report a wrong checksum only to a read that starts
    ## at the very end, and Octave makes none after one that came up short.
    count = min (merge (held < needed, needed - held, Inf), 2^22);
    try
      bytes = fread (from, count, "uint8=>uint8");
    catch
      ## Octave takes zlib's complaint for a huge count.
      __io__.refuse (source, "it is damaged; get it again");
    end_try_catch
    fwrite (to, bytes);
    held += numel (bytes);
  until (isempty (bytes) || held > needed + 2^22)
  fflush (to);
  if (stat (copy.path).size != held)
    __io__.refuse (source, ["there is no room to unpack it in %s; set ", ...
                            "TMPDIR, or unpack it yourself"], tempdir ());
  elseif (held > needed && isempty (bytes))
    ## Once more, now that the end is known.
    [copy, remover] = __raw__.unpacked (source, held, packed);
  endif

endfunction
