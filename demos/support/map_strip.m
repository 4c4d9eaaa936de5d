## maps = map_strip (rows, scene, library, materials)
##
## One worker's share of a file.  The workers already fill the cores, so each
## uses one thread.

function maps = map_strip (rows, scene, library, materials)
  maps = map_materials (scene, library, "Rows", rows, "Materials", materials,
                        "Threads", 1);
endfunction
