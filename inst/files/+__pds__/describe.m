## SPDX-License-Identifier: GPL-3.0-or-later

## raster = __pds__.describe (source, data)
##
## What the PDS3 label SOURCE says of its IMAGE, as __open_cube__ describes it.
## DATA is the file of numbers, or empty if that is yet to be found.

function raster = describe (source, data, ~)

  label = __pds__.fields (source);
  fields = around_image (label, "image");
  ## M3 has one label for several images, of which this is the spectral one.
  for name = {"rfl_image", "rdn_image"}
    if (isempty (fields))
      fields = around_image (label, name{1});
      if (! isempty (fields) && ! isempty (data)
          && ! is_same_file (data.path, pointed_to (source, fields, []).path))
        __io__.refuse (data, ["its label is read for the spectral image ", ...
                              "only; name the ENVI header of this one"]);
      endif
    endif
  endfor
  if (isempty (fields))
    __io__.refuse (source,
                   ["it describes no IMAGE; name the label of an image, ", ...
                    "or convert a QUBE with gdal_translate -of ENVI"]);
  endif
  number = @(varargin) __header__.number (source, fields, varargin{:});
  text = @(key) upper (num2str (__gat__.take (fields, key, "")));
  if (number ("line_prefix_bytes", 0, 0) + number ("line_suffix_bytes", 0, 0))
    __io__.refuse (source, ["its lines have a prefix or a suffix; convert ", ...
                            "it with gdal_translate -of ENVI"]);
  endif

  raster = struct ("notes", {{}}, "warnings", {{}}, "compressed", false,
                   "is_library", false, "scale", 1);
  raster.size = [number("lines", 1), number("line_samples", 1), ...
                 number("bands", 1, 1)];
  [raster.class, raster.endian] = class_of (source, text ("sample_type"),
                                            number ("sample_bits", 1));
  raster.interleave = interleave_of (source, text ("band_storage_type"),
                                     raster.size(3));
  [raster.data, raster.skip] = pointed_to (source, fields, data);
  given = @(key) __header__.list (source, fields, key, 1);
  raster.gain = __gat__.first_or (given ("scaling_factor"), 1);
  raster.offset = __gat__.first_or (given ("offset"), 0);
  raster.fills = [];
  for key = [{"missing_constant", "invalid_constant", "core_null", "null"}, ...
             saturations(fields)]
    raster.fills = [raster.fills, constant(text (key{1}), raster.class,
                                           __gat__.take (fields, key{1}, []))];
  endfor

  [meta, raster.notes, raster.by_column] = __pds__.wavelengths (source, fields,
                                                                raster.size(3));
  meta.names = band_names (__gat__.take (fields, "band_name", ""),
                           raster.size(3));
  meta.header = __pds__.place (label, fields);
  raster.meta = meta;
  raster = __raw__.with_data (raster, source, false);

endfunction

## The keys of the numbers that stand for a value beyond the range.
function keys = saturations (fields)
  keys = regexp (fieldnames (fields)',
                 '^(core_)?(low|high)_(repr|instr)_saturation$', "match");
  keys = [keys{:}];
endfunction

## The fields of the object with this NAME and of those around it; the inner
## ones win.  Its pointer becomes ^IMAGE.
function fields = around_image (object, name)
  fields = [];
  for [inner, key] = object
    if (isstruct (inner) && isempty (fields))
      fields = merge (strcmp (key, name), inner, around_image (inner, name));
    endif
  endfor
  if (! isempty (fields))
    if (isfield (object, ["^", name]))
      object.("^image") = object.(["^", name]);
    endif
    fields = cell2struct ([struct2cell(object); struct2cell(fields)],
                          [fieldnames(object); fieldnames(fields)]);
  endif
endfunction

function [class, endian] = class_of (source, type, bits)
  endian = merge (any (startsWith (type, {"PC_", "LSB_", "VAX_"})), "ieee-le",
                  "ieee-be");
  if (any (strcmp (type, {"PC_REAL", "IEEE_REAL", "REAL", "FLOAT", ...
                          "MAC_REAL", "SUN_REAL"})) && any (bits == [32, 64]))
    class = merge (bits == 32, "single", "double");
  elseif (endsWith (type, "INTEGER") && any (bits == [8, 16, 32, 64]))
    class = sprintf ("%sint%d",
                     merge (any (strfind (type, "UNSIGNED")), "u", ""),
                     bits);
  else
    __io__.refuse (source, ["SAMPLE_TYPE %s of %d bits is not read; ", ...
                            "convert it with gdal_translate -of ENVI"],
                   __io__.quoted (type), bits);
  endif
endfunction

function interleave = interleave_of (source, storage, bands)
  kinds = {"BAND_SEQUENTIAL", "LINE_INTERLEAVED", "SAMPLE_INTERLEAVED"};
  kind = find (strcmp (strrep (storage, " ", "_"), kinds) | bands == 1, 1);
  if (isempty (kind))
    __io__.refuse (source, "BAND_STORAGE_TYPE is %s; it must be one of %s",
                   __io__.quoted (storage), strjoin (kinds, ", "));
  endif
  interleave = {"bsq", "bil", "bip"}{kind};
endfunction

## ^IMAGE is a name, a record or a byte, or a name with one of those.
function [data, skip] = pointed_to (source, fields, data)
  pointer = num2str (__gat__.take (fields, "^image", ""));
  place = '(^|,)\s*(\d+)\s*(<BYTES>)?\s*\)?$';
  name = regexprep (pointer, {place, '^[\s("'']+|[\s)"'']+$'}, "",
                    "ignorecase");
  start = str2double (regexprep (regexpi (pointer, place, "match", "once"),
                                 '\D', ""));
  skip = max (start - 1, 0);
  if (skip > 0 && isempty (regexpi (pointer, "<BYTES>", "once")))
    skip *= __header__.number (source, fields, "record_bytes", 1);
  endif
  if (isempty (pointer))
    __io__.refuse (source,
                   "it has no ^IMAGE; add that line, with the data's file");
  elseif (isempty (name))
    data = source;
  elseif (isempty (data))
    data = __io__.beside (source, {name, [name, ".gz"]});
    if (isempty (data))
      __io__.refuse (source,
                     "its data file %s is missing; put it beside the label",
                     __io__.quoted (name));
    endif
    data = data(1);
  endif
endfunction

## A constant may be given by its bits, as in 16#FF7FFFFB#.
function value = constant (text, class, value)
  bits = regexp (text, '^16#([\dA-F]{1,16})#$', "tokens", "once");
  if (! isempty (bits))
    width = 2 * sizeof (zeros (1, class));
    value = double (hex2num ([repmat("0", 1, 16), bits{1}](end-width+1:end),
                             class));
  elseif (! isnumeric (value))
    value = [];
  endif
endfunction

function names = band_names (text, count)
  text = num2str (text);
  names = regexp (text, '"[^"]*"|[^\s,()"][^,()"]*', "match")';
  names = merge (count == 1 && ! strncmp (text, "(", 1), {text}, names);
  names = regexprep (names, {'^"|"$|\s+$', '\s*\n\s*'}, {"", " "});
  if (numel (names) != count || isempty (text))
    names = cell (0, 1);
  endif
endfunction
