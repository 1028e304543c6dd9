#include "simulator/run/input.hpp"

#include <sstream>

namespace ispra::simulator {

Input::Input(std::string name, std::string text)
    : Input(std::move(name),
            Opener([text = std::move(text)] { return std::make_shared<std::istringstream>(text); })) {}

Input::Input(std::string name, std::istream& stream)
    : Input(std::move(name), std::shared_ptr<std::istream>(&stream, [](std::istream*) {})) {}

Input::Input(std::string name, std::shared_ptr<std::istream> stream)
    : name_(std::move(name)),
      open_([stream = std::move(stream)] { return stream; }),
      can_be_read_again_(false) {}

Input::Input(std::string name, Opener open) : name_(std::move(name)), open_(std::move(open)) {}

}  // namespace ispra::simulator
