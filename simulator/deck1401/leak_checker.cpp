// Fontconfig, which finds cairo's fonts, keeps its settings for the life of the process in a form that
// LeakSanitizer cannot follow. In a sanitizer build these two tell it so; otherwise nothing calls them.

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming): the names are the sanitizer's
extern "C" const char* __lsan_default_suppressions() { return "leak:libfontconfig"; }
extern "C" const char* __lsan_default_options() { return "print_suppressions=0"; }
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
