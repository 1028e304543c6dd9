#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ispra {

/// The bytes of a tape or disk image, which unlike a deck are read and rewritten in any order.
/// The programs back it with a file. A failure throws InputError.
class Medium {
public:
    Medium() = default;
    Medium(const Medium&) = delete;
    Medium& operator=(const Medium&) = delete;
    virtual ~Medium() = default;

    virtual const std::string& name() const = 0;
    virtual std::uint64_t size() const = 0;

    /// Up to `length` bytes from `offset`, fewer only at the end. Valid until the next call.
    virtual std::span<const std::uint8_t> read(std::uint64_t offset, std::size_t length) = 0;

    /// A gap between the old end and `offset` fills with zeros.
    virtual void write(std::uint64_t offset, std::span<const std::uint8_t> bytes) = 0;

    virtual void truncate(std::uint64_t size) = 0;

    /// Makes what was written outlast the process.
    virtual void flush() {}

    /// Bytes that tell a reader "nothing follows". A medium whose growth can be cut short by a kill keeps
    /// them at its old end until all the new part is there.
    virtual void set_end_marker(std::span<const std::uint8_t> /*marker*/) {}

    /// Whether the bytes were expanded from a gzip file.
    virtual bool was_compressed() const { return false; }
};

/// `medium.read`, for bytes that are to be treated as text.
inline std::string_view bytes_at(Medium& medium, std::uint64_t offset, std::size_t length) {
    const auto bytes = medium.read(offset, length);
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

class MemoryMedium final : public Medium {
public:
    explicit MemoryMedium(std::string name = "memory", std::vector<std::uint8_t> bytes = {})
        : name_(std::move(name)), bytes_(std::move(bytes)) {}

    const std::vector<std::uint8_t>& bytes() const { return bytes_; }

    const std::string& name() const override { return name_; }
    std::uint64_t size() const override { return bytes_.size(); }
    std::span<const std::uint8_t> read(std::uint64_t offset, std::size_t length) override;
    void write(std::uint64_t offset, std::span<const std::uint8_t> bytes) override;
    void truncate(std::uint64_t size) override;

private:
    std::string name_;
    std::vector<std::uint8_t> bytes_;
};

}  // namespace ispra
