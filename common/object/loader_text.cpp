#include "common/object/loader_text.hpp"

#include "common/characters/charset.hpp"

namespace ispra::loader_text {
namespace {

/// Machines above 4000 positions always have modify address, and their cards use it to step through storage.
std::vector<std::string> ibm_bootstrap(int storage_size) {
    const std::string top = address(Address(storage_size - 1));
    const std::string start_loader =
        ",008015,022029,036040,047054,061068,072/061039              ,0010011040";
    if (storage_size <= 4000) {
        return {",008015,019026,030,034041,045,053,0570571026",
                "L068112,102106,113/101099/" + top + ",027A070028)027B0010270B0261,001/001113I0",
                start_loader};
    }
    return {",008015,022026,030037,044,049,053053N000000N00001026",
            "L068116,105106,110117B101/" + top + "#071029C029056B026/B001/0991,001/001117I0?", start_loader};
}

}  // namespace

std::vector<std::string> bootstrap(Loader loader, int storage_size) {
    switch (loader) {
    case Loader::ibm: return ibm_bootstrap(storage_size);
    case Loader::two_card:
        return {",008015,022026,030040/019,001L020100   ,047054,061068,072072)0810811022",
                ",008047/047046       /000H025B022100  4/061046,054061,068072,0010401040"};
    case Loader::one_card: return {",008047/047046                                ,054061,068072,0010401040"};
    case Loader::field_per_card: return {",0080121001"};
    case Loader::none: break;
    }
    return {};
}

std::string start(Address entry) { return '/' + address(entry) + "080"; }

std::string address(Address position) { return to_text(encode_address(position)); }

std::optional<Address> address_in(std::string_view text, std::size_t at) {
    if (at + 3 > text.size()) return std::nullopt;
    const Characters field = to_characters(text.substr(at, 3));
    const auto decoded = decode_address({field[0], field[1], field[2]});
    if (!decoded || decoded->index != Index::none) return std::nullopt;
    return decoded->address;
}

}  // namespace ispra::loader_text
