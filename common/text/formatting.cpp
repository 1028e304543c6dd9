// The part of fmt that its headers leave to libfmt. It is compiled here so that the programs need no shared
// library of one particular version. Making all of fmt header-only would compile it again in every unit.

#ifndef FMT_HEADER_ONLY

#include <fmt/format-inl.h>

template fmt::detail::thousands_sep_result<char> fmt::detail::thousands_sep_impl<char>(locale_ref);
template char fmt::detail::decimal_point_impl<char>(locale_ref);
template std::locale fmt::detail::locale_ref::get<std::locale>() const;
template fmt::detail::locale_ref::locale_ref(const std::locale&);
template fmt::detail::dragonbox::decimal_fp<float> fmt::detail::dragonbox::to_decimal(float) noexcept;
template fmt::detail::dragonbox::decimal_fp<double> fmt::detail::dragonbox::to_decimal(double) noexcept;
template void fmt::detail::vformat_to(buffer<char>&, string_view, format_args, locale_ref);

#endif
