## SPDX-License-Identifier: GPL-3.0-or-later

## [header, kind, data] = __io__.find_header (source)
##
## The file that describes an image, and its KIND, which is the name of one of
## image_formats.  If SOURCE is another file than that, DATA is SOURCE, and else
## empty.  What is no image has the KIND "text" or "ASD", or is an error.

function [header, kind, data] = find_header (source)

  [kind, cure] = __io__.kind_of (source);
  header = source;
  data = [];
  [~, stem, extension] = __io__.split_name (source.path);
  ## Raw numbers can look like anything, but then they have no such name.
  is_spectra = any (strcmp (kind, {"text", "ASD"}));
  if (is_spectra && any (strcmp (extension, __io__.table_extensions ())))
    return;
  elseif (strcmp (kind, "ENVI"))
    [header, kind] = tiff_instead (source, kind);
    return;
  endif
  formats = __io__.image_formats ();
  format = formats(strcmp (kind, {formats.name}));
  if (strcmp (kind, "PDS3") || any (strcmp (extension, [format.extensions])))
    return;
  elseif (any (strcmp (extension, {".hdr", ".lbl"})))
    __io__.refuse_other (source, kind, cure);
    __io__.refuse (source,
                   ["it starts with neither ENVI nor PDS_VERSION_ID; it ", ...
                    "is damaged, or the header of another format"]);
  endif

  stems = {source.path(numel (__io__.split_name (source.path)) + 1:end), stem};
  if (strcmp (extension, ".gz"))
    [~, stems{3}] = __io__.split_name (stem);
  endif
  headers = __io__.beside (source,
                           [strcat(stems, ".hdr"), strcat(stems, ".lbl")]);
  if (! isempty (headers) && ! strcmp (extension, ".xml"))
    [header, kind] = __io__.find_header (headers(1));
    data = source;
  elseif (! is_spectra && isempty (format))
    __io__.refuse_other (source, kind, cure);
    __io__.refuse (source, "it has no header; put %s.hdr or %s.lbl beside it",
                   stems{[end, end]});
  endif

endfunction

## DESIS describes a GeoTIFF by an ENVI header.
function [header, kind] = tiff_instead (header, kind)
  data = __envi__.data_files (header);
  if (isscalar (data) && __geotiff__.is_named (data)
      && strcmp (__io__.kind_of (data), "GeoTIFF"))
    header = data;
    kind = "GeoTIFF";
  endif
endfunction
