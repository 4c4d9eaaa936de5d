## SPDX-License-Identifier: GPL-3.0-or-later

## [kind, cure] = __io__.kind_of (source)
##
## What a file's first bytes say that it is: the name of one of image_formats,
## "ASD", "text", "gzip" or "binary".  Any other KIND is a format that we do not
## read, and comes with a CURE.

function [kind, cure] = kind_of (source)

  bytes = __io__.first_bytes (source, 4096);
  text = __io__.as_text (bytes);
  cure = "";
  for format = __io__.image_formats ()
    if (format.recognise (bytes, text))
      kind = format.name;
      return;
    endif
  endfor

  by_gdal = "convert it with gdal_translate -of GTiff";
  by_saving = "unpack it, or save a spreadsheet as CSV";
  by_loading = "load it, and pass the array";
  marks = {"\016\3\023\1", "HDF4", "convert it with h4toh5";
           "\0\0\0\fjP", "JPEG 2000", by_gdal;
           "\211PNG", "PNG", "read it with imread";
           "MATLAB ", "MAT", by_loading;
           "Octave-1", "Octave", by_loading;
           "# Created by Octave", "Octave", by_loading;
           "PK\3\4", "zip or Excel", by_saving;
           "\320\317\021\340", "Excel", by_saving;
           "\037\213\b", "gzip", ""};
  found = find (strncmp (bytes, marks(:,1), 3));
  found = found(cellfun (@(mark) strncmp (bytes, mark, numel (mark)),
                         marks(found,1)));
  if (! isempty (found))
    [kind, cure] = marks{found,2:3};
  elseif (any (strncmp (bytes, {"ASD", "as2", "as3", "as4", "as5", "as6", ...
                                "as7", "as8"}, 3))
          && any (bytes(1:min (end, 484)) == 0))
    kind = "ASD";
  else
    starts = {'(?m)^[ \t]*(NROWS|NCOLS)\s+\d', "ESRI header", by_gdal;
              '^\s*<(\?xml|!doctype|html|VRTDataset)', "XML or HTML", ...
              ["name the image that it describes; if it is a PDS4 label ", ...
               "or a VRT, ", by_gdal];
              '[\x00-\x08\x0e-\x19]', "binary", "";
              '^', "text", ""};
    found = regexpi ([text, "\n"], starts(:,1), "once", "emptymatch");
    [kind, cure] = starts{find (! cellfun ("isempty", found), 1),2:3};
  endif

endfunction
