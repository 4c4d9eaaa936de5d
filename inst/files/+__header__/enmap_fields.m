## SPDX-License-Identifier: GPL-3.0-or-later

## [fields, files] = __header__.enmap_fields (source)
##
## What the file X-METADATA.XML says of the bands of EnMAP's image
## X-SPECTRAL_IMAGE, as the fields of an ENVI header; or none.

function [fields, files] = enmap_fields (source)

  fields = struct ();
  files = {};
  [~, stem] = __io__.split_name (source.path);
  product = regexp (__u8_validate__ (stem), '^(.*)-SPECTRAL_IMAGE(_COG)?$',
                    "tokens", "once");
  if (isempty (product))
    return;
  endif
  file = __io__.beside (source, {[product{1}, "-METADATA.XML"]});
  if (isempty (file))
    return;
  endif
  text = __io__.read_text (file(1), 64);
  first = min (strfind (text, "<bandCharacterisation"));
  text = text(first:max (strfind (text, "</bandCharacterisation")));
  ## DESIS has a file of the same name, with other tags.
  if (isempty (strfind (text, "<GainOfBand")))
    return;
  endif
  keys = struct ("wavelengthCenterOfBand", "wavelength", "FWHMOfBand", "fwhm",
                 "GainOfBand", "data gain values",
                 "OffsetOfBand", "data offset values");
  for [key, tag] = keys
    values = regexp (text, ['<', tag, '(?: [^>]*)?>([^<]*)'], "tokens");
    fields.(key) = str2double ([{}, values{:}]);
  endfor
  fields.("wavelength units") = "Nanometers";
  files = {file(1).path};

endfunction
