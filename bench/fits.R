# Times quantreg's fastest exact ways to make many fits of one data set.
#
# Usage: Rscript fits.R FILE. It holds the doubles [m, n, A(:)', h']. Prints the
# seconds of rq.fit.ppro and rq.fit.qfnb on 99 quantiles, and of 200 replicates
# of boot.rq with preprocessing.

suppressMessages(library(quantreg))
input <- file(commandArgs(trailingOnly = TRUE)[1], "rb")
size <- readBin(input, "double", 2)
A <- matrix(readBin(input, "double", prod(size)), size[1])
h <- readBin(input, "double", size[1])
close(input)

set.seed(1)
seconds <- function(call) {
  tryCatch(system.time(suppressWarnings(call))[[3]], error = function(problem) NaN)
}
q <- 1:99 / 100
median <- rq.fit.pfn(A, h)$coefficients
cat(seconds(rq.fit.ppro(A, h, q)), seconds(rq.fit.qfnb(A, h, q)),
    seconds(boot.rq(A, h, R = 200, bsmethod = "pxy", coef = median)), "\n")
