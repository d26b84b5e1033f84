# A workspace of its own, apart from the project's.
updateNotifier: false
