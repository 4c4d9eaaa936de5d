## SPDX-License-Identifier: GPL-3.0-or-later

## [wavelength, fwhm, notes] = __header__.in_nanometres (source, ...)
##
## Converts from the UNIT that some text names.  If it names none, the size of
## the numbers tells.  What are no wavelengths, such as the numbers of the
## bands, come back empty.

function [wavelength, fwhm, notes] = in_nanometres (source, wavelength, fwhm,
                                                    unit)

  notes = {};
  ## A negative factor is that of a frequency: it is divided by the number.
  units = {'wave ?number|wellenzahl|cm\^?-1|cm⁻¹|1/cm', -1e7;
           'ev(?![a-z])', -1239.84198; 'thz', -299792.458; 'ghz', -299792458;
           'mhz', -299792458e3; 'nano|nm', 1; 'micro|[uµμ]m', 1e3;
           'milli|mm', 1e6; 'centi|cm', 1e7; 'angstr|å', 0.1;
           'met[er]|m(?![a-z])', 1e9; 'index', 0};
  named = regexpi (unit, strcat ('(?<![a-z])(', units(:,1), ')'), "once");
  factor = [units{! cellfun(@isempty, named),2}];
  if (isempty (wavelength) || any (wavelength <= 0) || any (factor == 0)
      || (isempty (factor) && isequal (wavelength', 1:numel (wavelength))))
    wavelength = fwhm = [];
    return;
  elseif (isempty (factor))
    [factor, name] = __gat__.likely_unit (wavelength);
    notes = {sprintf("took the wavelengths of %s for %s", source.file, name)};
  endif

  steps = abs (diff (wavelength));
  if (isempty (fwhm) || ! all (fwhm > 0))
    fwhm = [];
  elseif (any (fwhm > 2 * wavelength)
          || (numel (steps) > 20 && max (fwhm) < median (steps) / 200))
    notes{end+1} = sprintf ("left out the widths of %s, whose unit is wrong",
                            source.file);
    fwhm = [];
  endif
  stretch = merge (factor(1) > 0, factor(1), -factor(1) ./ wavelength .^ 2);
  wavelength .*= stretch;
  if (! isempty (fwhm))
    fwhm .*= stretch;
  endif

endfunction
