## scene = real_scene (name, draw)
##
## A scene whose spectra are not those of its library, or [] without the real
## data.  It has cube, library, wavelength, names, and classes, a label for each
## spectrum.  scene.options are for map_materials.  scene.score (X, labels)
## judges abundances of the scene.pixels, with a row for each label, and gives
## the percentages that scene.measures names.
##
##   cuprite     minerals that no survey of Cuprite reports
##   powders     five weighed powders, among 498 other minerals
##   strangers   six minerals, of which the library has only other samples
##   intimate    the same, mixed as grains
##   single      one spectrum of one such mineral
##   targets     five sheets of known area on a lawn, with field spectra
##   decoys      the same, among the 498 minerals
##   berlin      a city whose cover is known, with many spectra of each class

function scene = real_scene (name, draw = 0)

  scene = [];
  file = struct ("cuprite", "Rcuprite50x90x188", "powders", "powders",
                 "targets", "hysu", "decoys", "hysu", "berlin", "berlin",
                 "strangers", "spatial2", "intimate", "spatial2",
                 "single", "spatial2").(name);
  data = real_data (file);
  usgs = real_data ("USGS_1995_Library");
  if (isempty (data) || isempty (usgs))
    return;
  endif
  minerals.names = strtrim (cellstr (char (usgs.names(4:end,:))))';
  minerals.classes = strtok (minerals.names, " _");
  minerals.wavelength = 1e3 * usgs.datalib(:,1);
  minerals.library = usgs.datalib(:,4:end);

  switch (name)
    case "cuprite"
      scene = cuprite (minerals);
    case "powders"
      scene = among (measured (data), minerals);
      scene = judged_by_shares (scene, data.names,
                                reshape (data.truth, [], 5)', 1);
    case "targets"
      scene = judged_by_area (measured (data), data);
    case "decoys"
      scene = judged_by_area (among (measured (data), minerals), data);
    case "berlin"
      scene = judged_by_cover (measured (data), data);
    otherwise
      scene = other_samples (minerals, data.X, name, draw);
  endswitch
  scene.options = {"Wavelength", scene.wavelength, "Names", scene.names, ...
                   "Classes", merge(strcmp (name, "berlin"), scene.classes,
                                    false)};

endfunction

function scene = measured (data)
  scene = struct ("cube", double (data.cube) / data.scale, "library", data.lib,
                  "wavelength", data.wl(:));
  scene.names = scene.classes = data.names(:)';
endfunction

function scene = among (scene, minerals)
  [known, order] = sort (minerals.wavelength);
  scene.library = [scene.library, ...
                   interp1(known, minerals.library(order,:), scene.wavelength)];
  scene.names = [scene.names, minerals.names];
  scene.classes = [scene.classes, minerals.classes];
endfunction

## Adds up the rows of X for each of the WANTED labels.
function X = rows_of (wanted, X, labels)
  [~, row] = ismember (labels, wanted);
  X = ((1:numel (wanted))' == row(:)') * X;
endfunction

function X = shares (X)
  X ./= max (sum (X, 1), realmin);
endfunction

## The list is model-labelled, from memory of the literature: the minerals of
## the altered zones, those of the rocks around them, and dry plants.
function scene = cuprite (minerals)
  scene = cuprite_scene ();
  scene.wavelength *= 1e3;
  scene.classes = minerals.classes;
  plausible = ["^(Alunite|Ammonioal|Kaolin|Dickite|Halloysite|Endellite|", ...
               "Pyrophyllite|Muscovite|Paragonite|Illite|Montmorillonite|", ...
               "Nontronite|Chlorite|Buddingtonite|Opal|Chalcedony|Quartz|", ...
               "Calcite|Dolomite|Gypsum|Jarosite|Hematite|Goethite|", ...
               "Limonite|Ferrihydrite|Mag(netite|hemite)|Desert|Clinoptil|", ...
               "Mordenite|Albite|Oligoclase|Andesine|Labradorite|", ...
               "Anorthite|Orthoclase|Adularia|Sanidine|Microcline|", ...
               "Biotite|Augite|Hornblende|Dry|Sage|Cheatgrass|Tumbleweed|", ...
               "Bytownite|Perthite|(Rabbit|Black|Salt)brush)"];
  unlikely = @(labels) cellfun (@isempty, regexp (labels(:)', plausible));
  scene.pixels = 1:7:4500;
  scene.measures = {"implausible"};
  scene.score = @(X, labels) 100 * unlikely (labels) * sum (X, 2) / sum (X(:));
endfunction

## What is right is the overlap of the shares found with the true ones.
function scene = judged_by_shares (scene, present, truth, step)
  scene.present = present;
  scene.pixels = 1:step:columns (truth);
  truth = truth(:,scene.pixels);
  scene.measures = {"right", "absent"};
  judge = @(X) 100 * mean ([sum(min (X, truth), 1); 1 - sum(X, 1)], 2)';
  scene.score = @(X, labels) judge (rows_of (present, shares (X), labels));
endfunction

## The two larger sizes of each sheet, and the lawn well away from all of them.
function scene = judged_by_area (scene, data)
  near = conv2 (data.roi > 0, ones (5), "same") > 0;
  field = false (size (near));
  field(31:69,36:74) = true;
  scene.pixels = find (field | near)';
  lawn = ! near(scene.pixels);
  per_sheet = ((data.roi(scene.pixels)' == [1, 2])
               .* (data.pixel ./ data.side(1:2)) .^ 2);
  scene.measures = {"error of area", "on the lawn", "sheets found"};
  judge = @(X) 100 * [mean(abs (X * per_sheet - 1)(:)), ...
                      sum(mean (X(:,lawn), 2)), mean(X * per_sheet(:,1) > 0.3)];
  scene.score = @(X, labels) judge (rows_of (data.names(1:5), X, labels));
endfunction

## Roof, pavement, low vegetation and tree; then built and green.
function scene = judged_by_cover (scene, data)
  scene.classes = data.classes(data.cls)(:)';
  truth = reshape (data.truth, [], 6)';
  scene.pixels = find (! isnan (truth(1,:)));
  truth = truth(1:4,scene.pixels);
  scene.measures = {"error in four classes", "in two"};
  pairs = kron (eye (2), [1, 1]);
  judge = @(E) 100 * [mean(abs (E(:))), mean(abs (pairs * E)(:))];
  scene.score = @(X, labels) judge (rows_of (data.classes(1:4), shares (X),
                                             labels) - truth);
endfunction

function scene = other_samples (minerals, maps, name, draw)
  ## The bands that the air lets through.
  scene = minerals;
  bands = mod (lookup ([410, 1350, 1430, 1800, 1950, 2470], scene.wavelength),
               2) == 1;
  scene.wavelength = scene.wavelength(bands);
  library = scene.library(bands,:);
  ## The grain sizes of one sample have one number.
  [~, ~, sample] = unique (regexprep (lower (scene.names),
                                      '(\s\D*\d+).*', "$1"));
  common = {"Actinolite", "Alunite", "Antigorite", "Calcite", "Chlorite", ...
            "Dickite", "Diopside", "Dolomite", "Epidote", "Gibbsite", ...
            "Goethite", "Gypsum", "Hematite", "Hornblende", "Hypersthene", ...
            "Illite", "Jarosite", "Kaolinite", "Lepidolite", "Muscovite", ...
            "Montmorillonite", "Nontronite", "Olivine", "Opal", "Talc", ...
            "Phlogopite", "Pyrophyllite", "Sepiolite", "Topaz"};
  members = cellfun (@(class) {find(strcmp (scene.classes, class))}, common);
  members(cellfun (@(k) all (sample(k) == sample(k(1))), members)) = [];

  seed (draw);
  truth = merge (strcmp (name, "single"), 1, [eye(6), eye(6, 3)] * maps);
  picked = cellfun (@(k) k(randi (numel (k))),
                    members(randperm (numel (members), rows (truth))));
  Y = library(:,picked) * truth;
  if (strcmp (name, "intimate"))
    Y = as_grains (library(:,picked), truth);
  endif
  if (columns (Y) > 1)
    Y += 10 ^ (-35 / 20) * sqrt (meansq (Y(:))) * randn (size (Y));
  endif
  scene.cube = reshape (Y', sqrt (columns (Y)), [], rows (Y));
  scene = judged_by_shares (scene, scene.classes(picked), truth, 37);
  others = ! ismember (sample, sample(picked));
  scene.library = library(:,others);
  scene.names = scene.names(others);
  scene.classes = scene.classes(others);
endfunction
