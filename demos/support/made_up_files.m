## scene = made_up_files (folder)
##
## Writes a made_up_scene into FOLDER as users get one.  scene.img has counts of
## 1/10000 on its sensor's bands in nanometres, with faults, a corner of fill
## and a place on the ground.  library.sli has finer bands, in micrometres.

function scene = made_up_files (folder)

  scene = made_up_scene (96, 200);
  write_library ([folder, "library.sli"], scene.library, scene.wavelength,
                 scene.names);

  meta = struct ("wavelength", 450:25:2450, "fwhm", repmat (25, 1, 81));
  seen = resample_spectra (scene.library, scene.wavelength, meta.wavelength,
                           meta.fwhm);
  cube = reshape (reshape (scene.abundance, 96^2, []) * seen', 96, 96, []);
  cube = 1e4 * with_faults (cube + 0.01 * randn (size (cube)));
  cube(repmat ((1:96)' + (1:96) < 20, 1, 1, 81)) = -9999;
  meta.header.map_info = "UTM, 1, 1, 480000, 4155000, 30, 30, 11, North,WGS-84";
  write_cube ([folder, "scene.img"], int16 (cube), meta);

endfunction
