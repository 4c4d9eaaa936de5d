## SPDX-License-Identifier: GPL-3.0-or-later

## [kind, cure] = kind_of (source)
##
## What a file's first bytes say that it is: "ENVI" or "PDS3" for their headers,
## "ASD", "text", "gzip" or "binary".  Any other KIND is a format that we do not
## read, and comes with a CURE.

function [kind, cure] = kind_of (source)

  bytes = first_bytes (source, 4096);
  by_gdal = "convert it with gdal_translate -of ENVI";
  by_saving = "unpack it, or save a spreadsheet as CSV";
  marks = {"II*\0", "GeoTIFF", by_gdal; "MM\0*", "GeoTIFF", by_gdal;
           "II+\0", "GeoTIFF", by_gdal; "MM\0+", "GeoTIFF", by_gdal;
           "CDF\1", "netCDF", by_gdal; "CDF\2", "netCDF", by_gdal;
           "CDF\5", "netCDF", by_gdal; "\211HDF", "netCDF or HDF5", by_gdal;
           "\016\3\023\1", "HDF4", by_gdal; "\0\0\0\fjP", "JPEG 2000", by_gdal;
           "\211PNG", "PNG", "read it with imread";
           "MATLAB ", "MAT", "load it, and pass the array";
           "Octave-1", "Octave", "load it, and pass the array";
           "PK\3\4", "zip or Excel", by_saving;
           "\320\317\021\340", "Excel", by_saving; "\037\213\b", "gzip", ""};
  found = find (cellfun (@(mark) strncmp (bytes, mark, numel (mark)),
                         marks(:,1)), 1);
  if (found)
    [kind, cure] = marks{found,2:3};
    return;
  endif

  if (any (strncmp (bytes, {"ASD", "as2", "as3", "as4", "as5", "as6", "as7", ...
                            "as8"}, 3)) && any (bytes(1:min (end, 484)) == 0))
    [kind, cure] = deal ("ASD", "");
    return;
  endif
  text = as_text (bytes);
  starts = {'^(\s|[;#][^\n]*\n)*+ENVI\s*(\n|$|;|\w[^\n]*=)', "ENVI", "";
            '(^|\n)\s*(PDS|ODL)_VERSION_ID\s*=', "PDS3", "";
            '(^|\n)\s*(NROWS|NCOLS)\s+\d', "ESRI header", by_gdal;
            '^\s*<(\?xml|!doctype|html)', "XML or HTML", ...
            "if it is a PDS4 label, convert it with gdal_translate -of ENVI";
            '^# Created by Octave', "Octave", "load it, and pass the array";
            '[\x00-\x08\x0e-\x19]', "binary", ""; '^', "text", ""};
  found = ! cellfun (@isempty, regexpi ([text, "\n"], starts(:,1), "once",
                                        "emptymatch"));
  [kind, cure] = starts{find (found, 1),2:3};

endfunction
