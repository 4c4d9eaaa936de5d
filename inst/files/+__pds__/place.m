## SPDX-License-Identifier: GPL-3.0-or-later

## header = __pds__.place (label, fields)
##
## A PDS3 LABEL with ENVI's fields for its map projection added, if that is one
## of those in which CRISM's maps come.  FIELDS are those around the image.

function header = place (label, fields)

  header = label;
  map = __gat__.take (fields, "image_map_projection", struct ());
  value = @(key) number_of (__gat__.take (map, key, NaN));
  radius = value ("a_axis_radius");
  side = value ("map_scale");
  latitude = value ("center_latitude");
  longitude = value ("center_longitude");
  ## The offsets are those of the origin from the middle of the first pixel.
  corner = side * [-value("sample_projection_offset") - 0.5, ...
                   value("line_projection_offset") + 0.5];
  ## CRISM's map-projected targeted images count that pixel as number 1.
  if (is_targeted (label))
    corner += [side, -side];
  endif
  kinds = {"EQUIRECTANGULAR", "Equidistant_Cylindrical", "Standard_Parallel_1";
           "POLAR STEREOGRAPHIC", "Polar_Stereographic", "Latitude_Of_Origin"};
  type = num2str (__gat__.take (map, "map_projection_type", ""));
  kind = strcmpi (kinds(:,1), strrep (type, "_", " "));
  if (! any (kind) || any (isnan ([radius, latitude, longitude, corner]))
      || abs (value ("map_projection_rotation")) > 0
      || strcmpi (__gat__.take (map, "positive_longitude_direction", ""),
                  "west"))
    return;
  endif

  body = regexprep (num2str (__gat__.take (fields, "target_name", "Body")),
                    '\W', "");
  header.("map info") = sprintf ("%s, 1, 1, %.15g, %.15g, %.15g, %.15g, %s",
                                 kinds{kind,2}, corner, side, side,
                                 "units=Meters");
  header.("coordinate system string") = ...
    sprintf (['PROJCS["%s",GEOGCS["GCS_%s",DATUM["D_%s",SPHEROID["%s",', ...
              '%.15g,0]],PRIMEM["Reference_Meridian",0],', ...
              'UNIT["Degree",0.0174532925199433]],PROJECTION["%s"],', ...
              'PARAMETER["Central_Meridian",%.15g],PARAMETER["%s",%.15g],', ...
              'PARAMETER["False_Easting",0],PARAMETER["False_Northing",0],', ...
              'UNIT["Meter",1]]'], body, body, body, body, radius,
             kinds{kind,2}, longitude, kinds{kind,3}, latitude);

endfunction

## The other maps from CRISM are multispectral tiles.
function yes = is_targeted (label)
  type = num2str (__gat__.take (label, "product_type", ""));
  yes = (isfield (label, "mro:wavelength_file_name")
         && isempty (regexpi (type, 'multispectral', "once")));
endfunction

## Lengths are left as text, and are in kilometres unless they say metres.
function number = number_of (value)
  number = value(1:min (end, 1));
  if (ischar (value))
    number = (str2double (strtok (value, "<"))
              * merge (isempty (regexpi (value, '<M', "once")), 1e3, 1));
  endif
endfunction
