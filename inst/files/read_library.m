## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{spectra} =} read_library (@var{file})
## @deftypefnx {} {[@var{spectra}, @var{meta}] =} read_library (@var{file})
## Read a spectral library: in ENVI format, as a table, or a file a spectrum.
##
## A table has its spectra in rows or in columns, and may be as any spreadsheet
## saves it.  The text files of the USGS and ECOSTRESS libraries are read too,
## and the @file{.asd}, @file{.sed} and @file{.sig} files of spectrometers.
## @var{file} may also be a folder, a pattern such as @qcode{"*.asd"}, or a cell
## of names.  Spectra with different wavelengths are brought to one grid.
##
## @var{spectra} is bands-by-materials, with the file's scale applied and NaN
## for gaps.  Entries that are no spectra, such as error bars, are left out.
## @var{meta} is as from @code{read_cube}, but its @code{names} are those of the
## materials.
##
## @example
## @group
## file = [tempname(), ".csv"];
## id = fopen (file, "w");
## fputs (id, "micrometres;quartz;mica\n0,5;0,81;0,42\n0,6;0,83;\n");
## fclose (id);
## [spectra, meta] = read_library (file);
## delete (file);
## printf ("%g nm: %g %g\n", [meta.wavelength, spectra]')
##   @print{} 500 nm: 0.81 0.42
##   @print{} 600 nm: 0.83 NaN
## @end group
## @end example
##
## The formats are in @file{doc/files.md} and the guide is @file{doc/guide.md},
## in the folder that @code{pkg list admm-gat} shows.
##
## @seealso{resample_spectra, read_cube, map_materials}
## @end deftypefn

function [spectra, meta] = read_library (file)

  if (nargin < 1)
    __gat__.fail ("read_library", "usage",
                  "too few arguments; call it as read_library (file)");
  endif
  library = __open_library__ ("read_library", file);
  __io__.warn_of ("read_library", library.warnings);
  spectra = library.spectra;
  meta = library.meta;

endfunction

%!demo
%! ## A table with a title, and a spectrum in each row.
%! file = [tempname(), ".csv"];
%! id = fopen (file, "w");
%! fputs (id, ["Field spectra\nname,450 nm,550 nm,650 nm\n", ...
%!             "grass,0.04,0.12,0.05\n\"soil, dry\",0.11,0.18,0.24\n"]);
%! fclose (id);
%! [spectra, meta] = read_library (file)
%! delete (file);

%!error id=admm_gat:usage read_library ()
%!error <no file of spectra> read_library ([tempname(), "*.txt"])
