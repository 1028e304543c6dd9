#include "common/program/file_lock.hpp"

#include <cerrno>
#include <map>
#include <utility>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "common/text/errors.hpp"

namespace ispra::program {

struct FileLock::Hold {
    Descriptor file;
    bool exclusive = false;
};

FileLock::FileLock(const Descriptor& file, bool for_writing, const std::string& name) {
    struct stat status {};
    if (::fstat(file.number(), &status) != 0 || !S_ISREG(status.st_mode)) return;
    static std::map<std::pair<dev_t, ino_t>, std::weak_ptr<Hold>> holds;
    std::weak_ptr<Hold>& known = holds[{status.st_dev, status.st_ino}];
    hold_ = known.lock();
    if (hold_ && (hold_->exclusive || !for_writing)) return;
    if (!hold_) {
        hold_ = std::make_shared<Hold>();
        hold_->file = Descriptor(::fcntl(file.number(), F_DUPFD_CLOEXEC, 3));
        known = hold_;
    }
    const int number = hold_->file.number();
    if (::flock(number, (for_writing ? LOCK_EX : LOCK_SH) | LOCK_NB) == 0 || errno != EWOULDBLOCK) {
        hold_->exclusive = for_writing;
        return;
    }
    // This also takes back the reader's lock that a failed change of kind gives up.
    const bool only_read = for_writing && ::flock(number, LOCK_SH | LOCK_NB) == 0;
    throw InputError({name}, std::string("another program is ") + (only_read ? "reading" : "writing") +
                                 " this file; wait until it ends, or use a copy");
}

}  // namespace ispra::program
