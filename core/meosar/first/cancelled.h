#pragma once

#include "core/meosar/findings.h"
#include "core/meosar/first/first_reader.h"

namespace watchdeck::meosar {

/// Bursts that have been read and taken out of the spectra, and wait to be reported. One that was
/// measured with another on its frequency is measured again, once that one is out too.
class Cancelled {
public:
    struct Entry {
        FirstReading reading;
        std::shared_ptr<const Pictures> pictures;
        int calibration = 0; ///< The sky's, when it was taken out.
    };

    explicit Cancelled(const Scene& scene);

    /// Takes it out of the spectra.
    void add(FirstReading reading, std::shared_ptr<const Pictures> pictures);
    /// Hands over those from before that time, in the order in which they came.
    [[nodiscard]] std::vector<Entry> takeUntil(double timeS);

private:
    [[nodiscard]] bool canRestore(const Entry& entry) const;
    void readAgain(FirstReading& reading) const;

    Scene m_scene;
    std::vector<Entry> m_entries;
};

} // namespace watchdeck::meosar
