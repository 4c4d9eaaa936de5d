## finish_figure (name)
##
## Shows the current figure or, without a display, writes it to NAME.png.

function finish_figure (name)
  if (have_window_system ())
    drawnow ();
  else
    set (gcf (), "paperunits", "points",
         "paperposition", [0, 0, get(gcf (), "position")(3:4)]);
    warning ("off", "print:nogs", "local");
    print ("-dpngcairo", "-r72", [name, ".png"]);
    close ();
    printf ("Wrote %s\n", fullfile (pwd (), [name, ".png"]));
  endif
endfunction
