## [score, info] = scene_score (scene, ...)
##
## How map_materials does on a real_scene, with any further options.

function [score, info] = scene_score (scene, varargin)
  [maps, info] = map_materials (scene.cube, scene.library, scene.options{:},
                                varargin{:});
  [~, first] = unique (info.classes);
  info.labels = scene.classes(info.materials(first));
  X = reshape (maps, rows (maps) * columns (maps), [])';
  score = scene.score (X(:,scene.pixels), info.labels);
endfunction
