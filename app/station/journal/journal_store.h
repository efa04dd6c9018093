#pragma once

#include "core/base/language.h"
#include "core/watch/fact.h"

#include <functional>
#include <span>

namespace watchdeck {

struct StoreError {
    enum class Kind {
        Unwritable, ///< For now: a full disk, a missing folder, a lock held by a reader.
        Damaged,
        Refused, ///< Not ours to write: in use, of a later version, or another program's.
    };

    Kind kind = Kind::Unwritable;
    std::string message;
};

template <class T>
using StoreResult = tl::expected<T, StoreError>;

enum class RecordKind {
    Input,         ///< A command, or a frame that caused a logged fact.
    Fact,          ///< A logged fact.
    RoutineInputs, ///< A batch of other frames. It expires.
    RoutineFacts,  ///< A batch of routine facts. It expires.
};

constexpr auto enumNames(RecordKind)
{
    return std::to_array<std::string_view>({"input", "fact", "routine_inputs", "routine_facts"});
}

struct Record {
    Time time;
    RecordKind kind = RecordKind::Fact;
    std::string lines; ///< JSON Lines.
    std::string operatorName;
    LogLine log;           ///< Only for RecordKind::Fact.
    bool personal = false; ///< It is to be erased in time, whatever its kind. Not read back.

    [[nodiscard]] bool holdsFacts() const
    {
        return kind == RecordKind::Fact || kind == RecordKind::RoutineFacts;
    }

    [[nodiscard]] bool isRoutine() const
    {
        return kind == RecordKind::RoutineInputs || kind == RecordKind::RoutineFacts;
    }
};

/// What stands for the text of a record whose personal data has been erased.
inline constexpr std::string_view kErasedText = verbatim("(erased: personal data)");

/// A snapshot is written in parts, so that an alert never waits behind the whole of it.
struct SnapshotPart {
    std::int64_t afterSeq = 0; ///< The last record whose effect it includes.
    int index = 0;
    int count = 0;
    std::string lines;
};

/// Where the journal lies. One thread uses it at a time.
class JournalStore {
public:
    /// Takes stored facts, one a line, and says why if it cannot.
    using FactReader = std::function<Result<void>(std::string_view lines)>;

    JournalStore() = default;
    JournalStore(const JournalStore&) = delete;
    JournalStore& operator=(const JournalStore&) = delete;
    virtual ~JournalStore() = default;

    /// Takes the one writer's place, then reads the latest sound snapshot and the facts after it.
    /// Damage is read past as far as it can be, and reported afterwards.
    [[nodiscard]] virtual StoreResult<void> restore(const FactReader& read) = 0;
    /// All or nothing, and on disk when it returns.
    [[nodiscard]] virtual StoreResult<void> append(std::span<const Record> records) = 0;
    [[nodiscard]] virtual std::int64_t lastSeq() const = 0;
    [[nodiscard]] virtual StoreResult<void> save(const SnapshotPart& part) = 0;
    /// Blanks at most `most` routine records that are older than `before` and that a snapshot
    /// covers, and says how many.
    [[nodiscard]] virtual StoreResult<int> expire(Time before, int most) = 0;
    /// The same for personal records up to `through`, with their lines in the log. No trace of them
    /// is left in the files once one more snapshot has been saved.
    [[nodiscard]] virtual StoreResult<int> erase(Time through, int most) = 0;
    /// Keeps a damaged journal under another name, which it returns, and begins an empty one.
    /// The name is empty if there was no file left to keep.
    [[nodiscard]] virtual StoreResult<std::string> setAside() = 0;
};

} // namespace watchdeck
