# Times quantreg on the problem in a folder.
#
# Usage: Rscript peers.R FOLDER PEER SECONDS. See run_peer.m for the files.

suppressMessages(library(quantreg))
args <- commandArgs(trailingOnly = TRUE)
peer <- args[2]
budget <- as.numeric(args[3])

input <- file(file.path(args[1], "problem"), "rb")
size <- readBin(input, "double", 5)
if (size[5] == 0) {
  G <- matrix(readBin(input, "double", size[1] * size[2]), size[1])
} else {
  part <- matrix(readBin(input, "double", 3 * size[5]), ncol = 3)
  G <- as.matrix.csr(new("matrix.coo", ia = as.integer(part[, 1]), ja = as.integer(part[, 2]),
                         ra = part[, 3], dimension = as.integer(size[1:2])))
  sizes <- scan(file.path(args[1], "room"), quiet = TRUE)
  room <- list(nsubmax = sizes[1], tmpmax = sizes[2], nnzlmax = sizes[3], maxiter = 100)
}
H <- matrix(readBin(input, "double", size[1] * size[3]), size[1])
close(input)

output <- file(file.path(args[1], "results"), "wb")
# Runs fit(), which gives a row of coefficients for each of `count` columns.
record <- function(fit, count) {
  start <- Sys.time()
  X <- suppressWarnings(fit())
  seconds <- as.numeric(Sys.time() - start, units = "secs")
  writeBin(as.vector(rbind(seconds / count, t(matrix(X, count)))), output)
  flush(output)
  budget <<- budget - seconds
}

set.seed(1)
# A first call pays for loading code, which is no part of the method.
invisible(rqs.fit(matrix(1, 3), matrix(1:3)))
# rqs.fit takes many columns in one call, and the others take one.
width <- if (peer == "rqs.fit") max(1, 2e7 %/% (length(G) * ncol(G))) else 1
for (first in seq(1, ncol(H), by = width)) {
  h <- H[, first:min(first + width - 1, ncol(H)), drop = FALSE]
  record(switch(peer,
    rqs.fit = function() rqs.fit(G, h),
    rq.fit.fnb = function() rq.fit.fnb(G, c(h))$coefficients,
    rq.fit.pfn = function() rq.fit.pfn(G, c(h))$coefficients,
    rq.fit.sfn = function() rq.fit.sfn(G, c(h), control = room)$coefficients
  ), ncol(h))
  if (budget < 0) break
}
close(output)
