## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {} plot_maps (@var{maps}, @var{info})
## @deftypefnx {} {} plot_maps (@var{maps}, @var{info}, @var{material})
## @deftypefnx {} {@var{panels} =} plot_maps (@dots{})
## Draw the maps of abundance that map_materials found.
##
## It fills the current figure with up to seven leading maps, each with its
## name, share and confidence; the dominant material of each pixel; and the
## share that is unknown.  Skipped pixels are grey.  @var{panels} has the
## handles of the axes.
##
## With a @var{material}, by name or by the number of its map, it draws that map
## and the library's spectrum over that of the pixels richest in it.  If the
## name is right, the two dip at the same wavelengths.
##
## Without a @var{material}, @var{info} needs only the field @code{names}, and
## may be left out.  So the results of @code{read_cube} on written maps will do.
##
## @example
## [maps, info] = map_materials ("scene.hdr", "library.sli");
## plot_maps (maps, info);
## plot_maps (maps, info, 1);
## @end example
##
## The guide is @file{doc/guide.md}, in the folder that
## @code{pkg list admm-gat} shows.
##
## @seealso{map_materials, read_cube}
## @end deftypefn

function panels = plot_maps (maps, info = struct (), material = [])

  if (nargin < 1)
    __gat__.fail ("plot_maps", "usage",
                  "too few arguments; call it as plot_maps (maps, info)");
  endif
  [names, captions, last] = checked (maps, info);
  ## No screen shows more, and gnuplot would take minutes.
  step = ceil (max (size (maps, 1:2)) / 1000);
  thin = @(A) double (A(1:step:end,1:step:end,:));
  maps = thin (maps);

  shown = 1:min (size (maps, 3), 7);
  if (! isempty (material))
    shown = chosen (material, info);
  endif
  count = numel (shown) + 1 + (isempty (material) && ! isempty (last.map));
  across = merge (count == 4, 2, min (count, 3));
  place = @(k) panel_place (k, across, ceil (count / across));
  if (isempty (get (0, "currentfigure")))
    figure ("position", [50, 50, 330 * across, 260 * ceil(count / across)]);
  endif
  clf ();
  for k = 1:numel (shown)
    handles(k) = draw_scale (place (k), maps(:,:,shown(k)), 0,
                             shortened (names{shown(k)}, 28));
    xlabel (handles(k), captions{shown(k)}, "fontsize", 9);
  endfor
  if (isempty (material))
    handles(end+1) = draw_dominant (place (k + 1), maps, names);
  else
    handles(end+1) = draw_spectra (place (k + 1), info.spectra, shown);
  endif
  if (numel (handles) < count)
    handles(end+1) = draw_scale (place (count), thin (last.map), last.top,
                                 last.title);
  endif
  if (nargout > 0)
    panels = handles;
  endif

endfunction

function [names, captions, last] = checked (maps, info)
  __gat__.require_real ("plot_maps", "maps", maps);
  if (size (maps, 3) == 0)
    __gat__.fail ("plot_maps", "size",
                  "no materials were found; info.message says why");
  elseif (ndims (maps) > 3 || isempty (maps))
    __gat__.fail ("plot_maps", "size",
                  "maps is %s; it must be rows-by-columns-by-materials",
                  __gat__.shape (maps));
  elseif (! isstruct (info) || ! isscalar (info))
    __gat__.fail ("plot_maps", "type",
                  "info must be the second result of map_materials");
  endif
  names = __gat__.take (info, "names", {});
  if (isempty (names))
    names = arrayfun (@(k) {sprintf("map %d", k)}, 1:size (maps, 3));
  endif
  last = struct ("map", __gat__.take (info, "residual", []), "top", 2,
                 "title", "Residual over noise");
  if (isfield (info, "unknown"))
    last = struct ("map", info.unknown, "top", 1, "title", "Unknown");
  endif
  if (! iscellstr (names) || numel (names) != size (maps, 3)
      || ! (isempty (last.map) || size_equal (last.map, maps(:,:,1))))
    __gat__.fail ("plot_maps", "size",
                  ["maps is %s; info.names must be a cell with a name for ", ...
                   "each map, and info's own maps as large as one"],
                  __gat__.shape (maps));
  endif
  ## gnuplot would run what stands between backquotes.
  names = regexprep (cellfun (@__u8_validate__, names, "UniformOutput", false),
                     {'[`"]', '[\s\\]+'}, {"'", " "});
  captions = repmat ({""}, size (names));
  share = __gat__.take (info, "share", []);
  confidence = __gat__.take (info, "confidence", []);
  if (numel (share) == numel (names) && size_equal (share, confidence))
    captions = ostrsplit (sprintf ("%.1f%% of the scene, confidence %.2f;",
                                   [100 * share(:), confidence(:)]'), ";");
  endif
endfunction

function k = chosen (material, info)
  if (isempty (__gat__.take (info, "spectra", [])))
    __gat__.fail ("plot_maps", "type",
                  "a material's spectra need the info of map_materials");
  endif
  k = material;
  if (ischar (material))
    k = find (strcmpi (info.names, material), 1);
  endif
  if (! (isreal (k) && isscalar (k) && any (k == 1:numel (info.names))))
    __gat__.fail ("plot_maps", "value",
                  "material must be one of info.names (%s), or its number",
                  strjoin (info.names, ", "));
  endif
endfunction

## Brightness says nothing of a name, so the library's is matched to the scene.
function panel = draw_spectra (place, spectra, k)
  [wavelength, order] = sort (spectra.wavelength);
  scene = spectra.scene(order,k);
  library = spectra.library(order,k);
  panel = axes ("position", place .* [1, 1, 0.85, 0.85]
                + [0.12 * place(3), 0.15 * place(4), 0, 0]);
  plot (wavelength, [scene, library * (library \ scene)], "linewidth", 1);
  legend ("Richest pixels", "Library, scaled", "location", "south");
  xlabel ("Wavelength (nm)");
endfunction

function place = panel_place (k, across, down)
  side = 1 ./ [across, down];
  corner = [mod(k - 1, across), down - ceil(k / across)] .* side;
  ## A title and a caption take the same room in any figure.
  line = min (32 / get (gcf (), "position")(4), side(2) / 4);
  place = [corner + [0.04 * side(1), line], side .* [0.92, 1] - [0, 2 * line]];
endfunction

function name = shortened (name, letters)
  name = regexprep (name, sprintf ('^(.{%d})....+', letters - 3), "$1...");
endfunction

## The scale reaches the LEAST top, and all but the last few values.
function panel = draw_scale (place, map, least, name)
  values = sort ([0; map(isfinite (map))(:)]);
  top = values(ceil (0.999 * end));
  ## A rare material has all of its map in those few.
  top = max (merge (top > values(end) / 4, top, values(end)), least);
  top = merge (top > 0, top, 1);
  level = 1 + round (255 * min (max (map / top, 0), 1));
  level(isnan (map)) = NaN;
  panel = draw_colours (place .* [1, 1, 0.8, 1], level, viridis (256), name);
  bar = axes ("position", [place(1:2) + [0.82, 0.1] .* place(3:4), ...
                           [0.04, 0.8] .* place(3:4)]);
  image ([0, 1], top * [0.5, 255.5] / 256,
         repmat (reshape (viridis (256), [], 1, 3), 1, 2));
  set (bar, "xtick", [], "ydir", "normal", "yaxislocation", "right",
       "ylim", [0, top], "tag", "colour bar");
endfunction

function panel = draw_dominant (place, maps, names)
  [most, dominant] = max (maps, [], 3);
  dominant(! (most > 0)) = NaN;
  area = accumarray (dominant(most > 0)(:), 1, [numel(names), 1]);
  [area, order] = sort (area, "descend");
  listed = sort (order(1:min (nnz (area), 7)));
  labels = [shortened(names(listed)(:)', 16), ...
            repmat({"others"}, 1, nnz (area) > 7)];
  colour = repmat (8, size (order));
  colour(listed) = 1:numel (listed);
  dominant(most > 0) = colour(dominant(most > 0));
  ## Okabe and Ito's colours, which the colour-blind can tell apart.
  colours = [230, 159, 0; 86, 180, 233; 0, 158, 115; 240, 228, 66; 0, 114, 178;
             213, 94, 0; 204, 121, 167; 0, 0, 0] / 255;
  panel = draw_colours (place .* [1, 1, 0.58, 1], dominant, colours,
                        "Dominant material");

  key = axes ("position", place .* [1, 1, 0.4, 1] + [0.6 * place(3), 0, 0, 0],
              "xlim", [0, 1], "ylim", [0, 9], "visible", "off", "tag", "key");
  for k = 1:numel (labels)
    height = 5 + numel (labels) / 2 - k;
    patch ([0, 0.1, 0.1, 0], height + [-1, -1, 1, 1] / 4, colours(k,:),
           "parent", key);
    text (0.15, height, labels{k}, "parent", key, "interpreter", "none",
          "fontsize", 8);
  endfor
endfunction

## True colours look alike in every toolkit; gnuplot has but one colour map.
function panel = draw_colours (place, index, colours, name)
  colours(end+1,:) = 0.8;
  index(isnan (index)) = rows (colours);
  panel = axes ("position", place);
  ## gnuplot cannot draw an image of one row or column.
  index = repelem (index, 1 + (rows (index) == 1), 1 + (columns (index) == 1));
  image (reshape (colours(index,:), [size(index), 3]));
  axis ("image");
  set (panel, "xtick", [], "ytick", []);
  title (name, "interpreter", "none", "fontsize", 10);
endfunction

%!demo
%! band = (1:60)';
%! library = 1 - 0.5 * exp (-((band - (5:5:55)) / 4) .^ 2);
%! [x, y] = meshgrid (linspace (-1, 1, 50));
%! ring = exp (-((hypot (x, y) - 0.6) / 0.2) .^ 2)(:);
%! truth = [ring, (1 - ring) .* [1 + x(:), 1 - x(:)] / 2];
%! scene = reshape (truth * library(:,[2, 6, 9])', 50, 50, 60);
%! [maps, info] = map_materials (scene + 0.02 * randn (size (scene)), library);
%! disp (info.message);
%! if (! isempty (available_graphics_toolkits ()) && have_window_system ())
%!   plot_maps (maps, info);
%! endif

%!error id=admm_gat:usage plot_maps ()
%!error id=admm_gat:size plot_maps (ones (2, 2, 3), struct ("names", {{"a"}}))
