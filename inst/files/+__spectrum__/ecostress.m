## SPDX-License-Identifier: GPL-3.0-or-later

## library = __spectrum__.ecostress (source, text)
##
## The library in the TEXT of a file of ECOSTRESS or ASTER, or [] for any other.
## Lines of "Key: value" come before two columns.  __table__.read gives the
## same, and mends or names what is odd, but thousands of files would be slow.

function library = ecostress (source, text)
  library = [];
  [~, last] = regexp (text, '^Name:.*?\nAdditional Information:[^\n]*\n',
                      "once");
  if (isempty (last) || any (text(last:end) == ","))
    return;
  endif
  header = __spectrum__.preamble_fields (text(1:last));
  values = __spectrum__.rows_of_numbers (text(last+1:end), 2);
  if (isempty (values) || ! isfield (header, "x units"))
    return;
  endif
  [wavelength, ~, notes] = __header__.in_nanometres (source, values(:,1), [],
                                                     header.("x units"));
  if (__header__.mostly_in_order (wavelength))
    fraction = __spectrum__.as_fraction (values(:,2), header);
    library = __spectrum__.as_library (source, wavelength, fraction,
                                       header.name);
    library.meta.header = header;
    library.notes = notes;
  endif
endfunction
