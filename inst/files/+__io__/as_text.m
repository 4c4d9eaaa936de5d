## SPDX-License-Identifier: GPL-3.0-or-later

## [text, encoding] = __io__.as_text (bytes)
##
## BYTES in any usual encoding as UTF-8, on which alone regexp works.  All line
## ends become "\n", and typographic spaces and minus signs plain ones.

function [text, encoding] = as_text (bytes)

  text = bytes;
  encoding = "UTF-8";
  if (! all (bytes(1:min (end, 64))) || max (uint8 (bytes)) > 127)
    [text, encoding] = decoded (bytes);
  endif
  if (any (text == "\r" | text == "\032"))
    for change = {"\r\r\n", "\n"; "\r\n", "\n"; "\r", "\n"; "\032", ""}'
      text = strrep (text, change{:});
    endfor
  endif
  text = text(1:find (text != "\0", 1, "last"));

endfunction

function [text, encoding] = decoded (bytes)
  marks = {"\377\376\0\0", "UTF-32LE"; "\0\0\376\377", "UTF-32BE";
           "\377\376", "UTF-16LE"; "\376\377", "UTF-16BE"};
  marked = find (cellfun (@(mark) strncmp (bytes, mark, numel (mark)),
                          marks(:,1)), 1);
  blank = reshape ([bytes, blanks(64)](1:64) == 0, 2, []);
  if (marked)
    encoding = marks{marked,2};
  elseif (xor (any (blank(1,:)), any (blank(2,:))) && nnz (blank) > 12)
    encoding = merge (any (blank(2,:)), "UTF-16LE", "UTF-16BE");
  elseif (is_mostly_utf8 (bytes))
    encoding = "UTF-8";
  else
    encoding = "Windows-1252";
  endif

  try
    text = native2unicode (uint8 (bytes), encoding);
  catch
    text = bytes;
  end_try_catch
  text = __u8_validate__ (text(:)');
  for change = {"\357\273\277", ""; "\342\200\213", ""; "\302\240", " ";
                "\342\200\257", " "; "\342\210\222", "-"}'
    text = strrep (text, change{:});
  endfor
endfunction

## Each byte that is not valid is replaced by three.
function yes = is_mostly_utf8 (bytes)
  invalid = (numel (__u8_validate__ (bytes)) - numel (bytes)) / 2;
  yes = invalid <= nnz (! isascii (bytes)) / 2;
endfunction
