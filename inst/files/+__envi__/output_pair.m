## SPDX-License-Identifier: GPL-3.0-or-later

## pair = __envi__.output_pair (data)
##
## The data file and the header that are to be written under a name, which may
## be that of either.  Fails if the header belongs to another image.

function pair = output_pair (data)

  [folder, stem, extension] = __io__.split_name (data.path);
  renamed = @(name) __io__.named_file (data.caller,
                                       [__io__.split_name(data.file), name]);
  if (strcmp (extension, ".hdr"))
    header = data;
    ending = merge (endsWith (stem, {".img", ".dat", ".sli"}), "", ".img");
    data = __gat__.first_or (raw_files (header), renamed ([stem, ending]));
  else
    ## Readers look for the longer name first.
    ## So x.img.maps must not take x.img.hdr from the image x.img.
    names = {[stem, extension, ".hdr"], [stem, ".hdr"]};
    new_name = merge (isfile ([folder, stem]), names{:});
    header = __gat__.first_or (__io__.beside (data, names), renamed (new_name));
  endif
  pair = [data, header];

  if (isfile (header.path))
    ## With no raw numbers beside it, it may describe a GeoTIFF.
    owners = raw_files (header);
    if (isempty (owners))
      owners = __envi__.data_files (header);
    endif
    owners(strcmp ({owners.path}, data.path)) = [];
    if (! isempty (owners))
      __io__.refuse (data, ["its header would replace that of %s; choose ", ...
                            "another name"], owners(1).file);
    endif
  endif

endfunction

function files = raw_files (header)
  files = __envi__.data_files (header);
  is_raw = @(file) any (strcmp (__io__.kind_of (file),
                                {"binary", "text", "gzip"}));
  files = files(logical (arrayfun (is_raw, files)));
endfunction
