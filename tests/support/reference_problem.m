## p = reference_problem (name, N)
##
## One of the seven l1_problems on which speed and accuracy are stated, or [] if
## it needs real data that is not there.  N thins its columns out evenly.
##
##   cuprite      4500 AVIRIS pixels against 498 USGS minerals, in 188 bands
##   background   1500 of them in logarithms, as absorptions and a continuum
##   jasper       10000 AVIRIS pixels against 4 endmembers, in 198 bands
##   lad_batch    5000 regressions of 400 by 20, with heavy-tailed noise
##   lad_tiny     50000 of 90 by 2
##   lad_tall     one of 200000 by 20
##   bp           500 signals with 45 nonzeros in 1024, from 256 measurements

function p = reference_problem (name, N = Inf)

  seed (1);
  p = [];
  switch (name)
    case {"cuprite", "background"}
      scene = cuprite_scene ();
      if (isempty (scene))
        return;
      endif
      [wavelength, order] = sort (scene.wavelength);
      minerals = scene.library(order,:);
      pixels = reshape (scene.cube(:,:,order), [], numel (order))';
      p = l1_problem ("cslad", minerals, pixels, "lambda", 0.01, "lower", 0);
      if (strcmp (name, "background"))
        p = in_logarithms (p, wavelength);
      endif
    case "jasper"
      scene = real_data ("Jasper");
      if (isempty (scene))
        return;
      endif
      p = l1_problem ("cslad", scene.GT', double (scene.Y) / 5000, "lower", 0);
    case "lad_batch"
      p = regression_problem (400, 20, 5000);
    case "lad_tiny"
      p = regression_problem (90, 2, 50000);
    case "lad_tall"
      p = regression_problem (200000, 20, 1);
    case "bp"
      p = recovery_problem (256, 1024, 500, 45);
  endswitch
  if (N < columns (p.H))
    p.H = p.H(:, round (linspace (1, end, N)));
  endif

endfunction

function p = in_logarithms (p, wavelength)
  depth = log (p.G ./ max (p.G));
  parts = {depth, concave_basis(wavelength)};
  p.G = [parts{1} ./ vecnorm(parts{1}), 2 * parts{2} ./ vecnorm(parts{2})];
  p.H = log (max (p.H(:,1:3:end), 1e-3));
  is_mineral = (1:columns (p.G))' <= columns (depth);
  p.lambda = 0.1 * is_mineral;
  p.lower = zeros (size (is_mineral));
  p.lower([columns(depth) + 1, end]) = -Inf;
endfunction
