# A workspace of its own. Stryker's runner must find the project's vitest, not a second copy.
autoInstallPeers: false
updateNotifier: false
