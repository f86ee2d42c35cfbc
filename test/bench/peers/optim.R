# The local multivariate negative binomial as Dewi, Purhadi, Sutikno and Purnami fit it: Nelder–Mead at each
# area, with a fixed bisquare kernel whose bandwidth `optimize` picks by cross-validation.
source("test/bench/peers/timing.R")

table <- read.csv("data/st-louis-homicides.csv")
counts <- as.matrix(table[c("deaths79", "deaths84", "deaths88")])
offsets <- log(as.matrix(table[c("person_years79", "person_years84", "person_years88")]))
design <- cbind(1, scale(table[c("deprivation", "police_spending")]))
areas <- seq_len(nrow(table))

haversine <- function(angle) sin(outer(angle, angle, "-") / 2)^2
latitude <- table$lat * pi / 180
cosines <- outer(cos(latitude), cos(latitude))
distances <- 2 * 6371.0088 * asin(sqrt(haversine(latitude) + cosines * haversine(table$lon * pi / 180)))

# The parameters are three coefficients for each response, then log ν.
fit <- function(weights, start, polish = FALSE) {
  rows <- weights > 0
  w <- weights[rows]
  x <- design[rows, , drop = FALSE]
  y <- counts[rows, , drop = FALSE]
  offset <- offsets[rows, , drop = FALSE]
  total <- rowSums(y)
  loss <- function(theta) {
    eta <- offset + x %*% matrix(theta[1:9], 3)
    nu <- exp(theta[10])
    -sum(w * (lgamma(nu + total) - lgamma(nu) + nu * log(nu) + rowSums(y * eta) -
      (nu + total) * log(nu + rowSums(exp(eta)))))
  }
  found <- optim(start, loss, method = "Nelder-Mead", control = list(maxit = 5000))$par
  if (polish) optim(found, loss, method = "BFGS", control = list(maxit = 1000, reltol = 1e-14))$par else found
}

fittedAt <- function(bandwidth, start, leaveOut, polish = FALSE) {
  t(sapply(areas, function(area) {
    weights <- pmax(1 - (distances[area, ] / bandwidth)^2, 0)^2
    if (leaveOut) weights[area] <- 0
    exp(offsets[area, ] + design[area, ] %*% matrix(fit(weights, start, polish)[1:9], 3))
  }))
}

report(getRversion(), {
  poisson <- sapply(1:3, function(j) glm.fit(design, counts[, j], offset = offsets[, j], family = poisson())$coefficients)
  global <- fit(rep(1, length(areas)), c(poisson, 0))
  # From a window that holds as many other areas as there are parameters, to one that holds them all.
  range <- c(max(apply(distances, 1, function(row) sort(row)[12])), max(distances))
  score <- function(bandwidth) sum((counts - fittedAt(bandwidth, global, TRUE))^2)
  bandwidth <- optimize(score, range, tol = 1)$minimum
  fittedAt(bandwidth, global, FALSE)
}, function(fitted) {
  # Nelder–Mead can stop short. Carrying on from there with BFGS, off the clock, shows whether it did.
  polished <- fittedAt(bandwidth, global, FALSE, polish = TRUE)
  list(bandwidth = bandwidth, fitted = rowSums(polished), unpolished = rowSums(fitted))
})
