## scene = cuprite_scene ()
##
## The Cuprite cube as reflectance, with the USGS library, its names and the
## wavelengths on the same bands; or [] without the real data.

function scene = cuprite_scene ()

  scene = [];
  usgs = real_data ("USGS_1995_Library");
  image = real_data ("Rcuprite50x90x188");
  if (isempty (usgs) || isempty (image))
    return;
  endif
  ## The cube lacks AVIRIS's noisy ends and its two water vapour bands.
  bands = setdiff (1:224, [1:2, 104:113, 148:167, 221:224]);
  scene.cube = double (image.Rcuprite50x90x188) / 1e4;
  scene.wavelength = usgs.datalib(bands,1);
  scene.library = usgs.datalib(bands,4:end);
  scene.names = strtrim (cellstr (char (usgs.names(4:end,:))));

endfunction
