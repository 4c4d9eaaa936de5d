## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {} plot_maps (@var{maps}, @var{info})
## @deftypefnx {} {@var{panels} =} plot_maps (@var{maps}, @var{info})
## Draw the maps of abundance that map_materials found.
##
## It fills the current figure with up to seven leading maps, each with its name
## and a colour bar; the dominant material of each pixel, with a legend; and the
## residual, which is near 1 where the library explains the scene.  Skipped
## pixels are grey.  @var{panels} has the handles of the axes.
##
## @var{info} needs no more than @code{names}, and may be left out.  So the
## results of @code{read_cube} on written maps will do.  To see other maps, pass
## those with their names.
##
## @example
## [maps, info] = map_materials ("scene.hdr", "library.sli");
## plot_maps (maps, info);
## @end example
##
## The guide is @file{doc/guide.md}, in the folder that
## @code{pkg list admm-gat} shows.
##
## @seealso{map_materials, read_cube}
## @end deftypefn

function panels = plot_maps (maps, info = struct ())

  if (nargin < 1)
    __gat__.fail ("plot_maps", "usage",
                  "too few arguments; call it as plot_maps (maps, info)");
  endif
  [names, residual] = checked (maps, info);
  ## No screen shows more, and gnuplot would take minutes.
  step = ceil (max (size (maps, 1:2)) / 1000);
  thin = @(A) double (A(1:step:end,1:step:end,:));
  [maps, residual] = deal (thin (maps), thin (residual));

  shown = min (size (maps, 3), 7);
  count = shown + 1 + ! isempty (residual);
  across = merge (count == 4, 2, min (count, 3));
  place = @(k) panel_place (k, across, ceil (count / across));
  if (isempty (get (0, "currentfigure")))
    figure ("position", [50, 50, 330 * across, 260 * ceil(count / across)]);
  endif
  clf ();
  for k = 1:shown
    handles(k) = draw_scale (place (k), maps(:,:,k), 0, names{k});
  endfor
  handles(end+1) = draw_dominant (place (shown + 1), maps, names);
  if (! isempty (residual))
    handles(end+1) = draw_scale (place (count), residual, 2,
                                 "Residual over noise");
  endif
  if (nargout > 0)
    panels = handles;
  endif

endfunction

function [names, residual] = checked (maps, info)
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
  residual = __gat__.take (info, "residual", []);
  if (! iscellstr (names) || numel (names) != size (maps, 3)
      || ! (isempty (residual) || size_equal (residual, maps(:,:,1))))
    __gat__.fail ("plot_maps", "size",
                  ["maps is %s; info.names must be a cell with a name for ", ...
                   "each map, and info.residual as large as one"],
                  __gat__.shape (maps));
  endif
  ## gnuplot would run what stands between backquotes.
  names = regexprep (cellfun (@__u8_validate__, names, "UniformOutput", false),
                     {'[`"]', '[\s\\]+'}, {"'", " "});
endfunction

function place = panel_place (k, across, down)
  side = 1 ./ [across, down];
  corner = [mod(k - 1, across), down - ceil(k / across)] .* side;
  place = [corner + [0.04, 0.04] .* side, [0.92, 1] .* side];
  ## A title takes the same room in any figure.
  place(4) -= min (0.04 * side(2) + 45 / get (gcf (), "position")(4),
                   side(2) / 2);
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
  panel = draw_colours (place .* [1, 1, 0.8, 1], level, viridis (256),
                        shortened (name, 28));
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
