## new_figure (width, height)
##
## Opens a figure of this many pixels, which is hidden if there is no display.
## finish_figure then writes it to a file.

function new_figure (width, height)
  warning ("off", "Octave:gnuplot-graphics", "local");
  figure ("visible", merge (have_window_system (), "on", "off"),
          "position", [0, 0, width, height], "color", "white",
          "defaultaxesfontsize", 10, "defaultlinelinewidth", 1.5);
endfunction
