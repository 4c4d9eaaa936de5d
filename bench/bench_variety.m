## bench_variety ()
##
## Beyond the seven problems: other orders, penalties, data and shapes.

function bench_variety ()

  lp = {python_peers(){1}, "glpk"};
  print_table ("Milliseconds a column, on other data", "Problem", "Peer",
               "Its time", "Ours", "Ratio");

  p = reference_problem ("cuprite", 512);
  if (! isempty (p))
    row ("cuprite, shuffled", setfield (p, "H", p.H(:,randperm (512))), lp);
    for lambda = [0, 1e-4, 1]
      row (sprintf ("cuprite, lambda %g", lambda),
           setfield (p, "lambda", lambda), lp);
    endfor
    p.H = p.H(:,1:64);
    row ("cuprite, no bounds", setfield (p, "lower", -Inf), lp(1));
  endif
  p = reference_problem ("jasper");
  if (! isempty (p))
    row ("jasper against 300 of its pixels",
         l1_problem ("cslad", p.H(:,randperm (10000, 300)), p.H(:,1:5:end),
                     "lambda", 0.01, "lower", 0), lp);
  endif

  p = reference_problem ("lad_tall");
  [m, n] = size (p.G);
  noise = randn (m, 1);
  fitted = @(G, noise) l1_problem ("lad_admm_gat", G, G * (1:n)' + noise);
  [sorted, order] = sort (p.H);
  tall = {"rq.fit.pfn", "rq.fit.fnb"};
  row ("tall, sorted", l1_problem (p.solver, p.G(order,:), sorted), tall);
  row ("tall, rare dummies",
       fitted ([p.G(:,1:n-5), rand(m, 5) < 3e-5], noise), tall);
  row ("tall, high leverage", fitted (p.G ./ rand (m, 1), noise), tall);
  row ("tall, gross outliers",
       fitted (p.G, noise + 1e9 * (rand (m, 1) < 0.1)), tall);
  row ("tall, ties", fitted (round (p.G), randi (3, m, 1)), tall);

  for s = [20, 2, 2000; 100, 10, 500; 200, 100, 16; 1000, 50, 16; 5000, 100, 1;
           2000, 500, 1]'
    peers = {"rq.fit.fnb", "rqs.fit"}(1:1 + (prod (s(1:2)) <= 5e4));
    row (sprintf ("LAD, %d by %d, N = %d", s),
         regression_problem (num2cell (s){:}), peers);
  endfor
  for s = [20, 100, 200, 4; 100, 400, 32, 40; 256, 1024, 1, 45;
           500, 5000, 1, 50; 500, 5000, 32, 80; 500, 5000, 2, 200]'
    peers = {"lars_path", python_peers(){1}}(1:1 + (s(1) <= 100));
    row (sprintf ("BP, %d by %d, N = %d, %d nonzeros", s),
         recovery_problem (num2cell (s){:}), peers);
  endfor
  for s = [20, 100, 200; 300, 300, 8; 1000, 200, 4; 500, 5000, 1]'
    G = rand (s(1), s(2));
    H = G(:,1:10) * rand (10, s(3)) + 0.01 * randn (s(1), s(3));
    row (sprintf ("CSLAD, %d by %d, N = %d", s),
         l1_problem ("cslad", G, H, "lambda", 0.1, "lower", 0), lp);
  endfor

endfunction

function row (name, p, peers)
  [ours, info] = time_ours (p);
  assert (all (info.exitflag == 1));
  peer = best_peer (p, peers, info.objective);
  printf ("| %s | %s | %.3g | %.3g | %.3g |\n", name, peer.name,
          1e3 * peer.seconds, 1e3 * ours, peer.seconds / ours);
endfunction
