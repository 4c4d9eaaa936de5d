## SPDX-License-Identifier: GPL-3.0-or-later

## [header, kind, data] = find_header (source)
##
## The header of a file, and its KIND, "ENVI" or "PDS3".  SOURCE may be that
## header, and then DATA is empty; otherwise DATA is SOURCE.  Without a header,
## KIND is "text" or "ASD", or it is an error.

function [header, kind, data] = find_header (source)

  [kind, cure] = kind_of (source);
  [header, data] = deal (source, []);
  [~, stem, extension] = split_name (source.path);
  if (any (strcmp (kind, {"ENVI", "PDS3"})))
    return;
  elseif (any (strcmp (extension, {".hdr", ".lbl"})))
    refuse_other (source, kind, cure);
    refuse (source, ["it starts with neither ENVI nor PDS_VERSION_ID; ", ...
                     "it is damaged, or the header of another format"]);
  endif

  ## Raw numbers can look like text, but then they have no such name.
  is_table = (strcmp (kind, "text")
              && any (strcmp (extension, {".csv", ".tsv", ".txt", ".tab"})));
  stems = {source.path(numel (split_name (source.path)) + 1:end), stem};
  if (strcmp (extension, ".gz"))
    [~, stems{3}] = split_name (stem);
  endif
  headers = beside (source, [strcat(stems, ".hdr"), strcat(stems, ".lbl")]);
  if (! isempty (headers) && ! is_table)
    [header, kind] = find_header (headers(1));
    data = source;
  elseif (! any (strcmp (kind, {"text", "ASD"})))
    refuse_other (source, kind, cure);
    refuse (source, "it has no header; put %s.hdr or %s.lbl beside it",
            stems{[end, end]});
  endif

endfunction
