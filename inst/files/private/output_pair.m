## SPDX-License-Identifier: GPL-3.0-or-later

## [data, header] = output_pair (caller, file)
##
## The two files that are to be written under this name.  Fails if they cannot
## be, or if that would harm another image.

function [data, header] = output_pair (caller, file)

  data = named_file (caller, file);
  [folder, stem, extension] = split_name (data.path);
  renamed = @(name) named_file (caller, [split_name(file), name]);
  if (! isfolder (folder))
    refuse (data, "there is no folder %s; make it first", folder);
  elseif (any (strcmp (extension, {".tif", ".tiff", ".nc", ".h5", ".mat", ...
                                   ".png", ".jpg", ".gz", ".lbl", ".csv", ...
                                   ".txt", ".xml"})))
    refuse (data, "only plain ENVI is written; name it %s.img", stem);
  endif

  if (strcmp (extension, ".hdr"))
    header = data;
    data = [data_files(header)(1:min (end, 1)), ...
            renamed([stem, merge(endsWith (stem, {".img", ".dat", ".sli"}), ...
                                 "", ".img")])](1);
  else
    ## Readers look for the longer name first.
    ## So x.img.maps must not take x.img.hdr from the image x.img.
    names = {[stem, extension, ".hdr"], [stem, ".hdr"]};
    header = [beside(data, names), ...
              renamed(names{2 - isfile([folder, stem])})](1);
  endif
  if (isfile (header.path))
    for other = data_files (header)
      if (! strcmp (other.path, data.path) && isempty (nthargout (2, @kind_of,
                                                                   other)))
        refuse (data,
                "its header would replace that of %s; choose another name",
                other.file);
      endif
    endfor
  endif
  for target = [data, header]
    if (! isempty (stat (target.path)))
      first_bytes (target, 0);
      [~, closer] = open_file (target, "r+");
    endif
  endfor

endfunction
