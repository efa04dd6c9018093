#pragma once

#include "core/codec/ecall/call_line.h"
#include "core/codec/ecall/msd.h"

#include <span>

namespace watchdeck::ecall {

using SessionId = int;
using CallId = int;

inline constexpr std::string_view kAlertType = "ecall";
/// How long a vehicle is given to call again before the centre should ring it (EN 16062).
inline constexpr Duration kRedialWait = 3min;

/// Of a call, up to Ended; a session has its present call's, or one of the last three.
enum class Status {
    Ringing, ///< The caller hears the holding tone, and waits for an officer.
    Dialling,
    Talking,
    Held,   ///< Its officer keeps it.
    Parked, ///< For any officer to retrieve.
    Transferring,
    Transferred,
    Ended,
    Dropped, ///< The centre did not end the last call: the vehicle may come back.
    NoCall,  ///< Its data was posted or pasted, or the centre hung up.
};

constexpr auto enumNames(Status)
{
    return std::to_array<std::string_view>({"ringing", "dialling", "talking", "held", "parked",
                                            "transferring", "transferred", "ended", "dropped",
                                            "no_call"});
}

enum class Origin { Incoming, CallBack, Posted, Pasted };

constexpr auto enumNames(Origin)
{
    return std::to_array<std::string_view>({"incoming", "call_back", "posted", "pasted"});
}

/// An MSD as it came, readable or not.
struct Message {
    Time at;
    std::string hex;

    [[nodiscard]] Result<Msd> decode() const;
    static void fields(auto& self, auto& field)
    {
        field("at_t", self.at);
        field("hex", self.hex);
    }
};

/// One contact with a vehicle: a call either way, or data that came with none.
struct Call {
    /// Past this many, the second is dropped.
    static constexpr std::size_t kMaxMessages = 10;

    CallId id = 0;
    Origin origin = Origin::Incoming;
    Status status = Status::Ringing;
    Time startedAt;
    Time statusSince; ///< Of an ended call, its end.
    bool muted = false;
    bool clearedByCentre = false;

    std::string link;
    std::string peer;
    std::string name; ///< The link's.
    Service service = Service::Unknown;
    std::string identity; ///< As in CallEvent. Both are erased when the session ends.
    std::string given;
    std::string imei;
    std::string number;
    std::optional<Position> networkPosition;
    std::vector<Message> messages;

    std::string joinedBy; ///< Why it is in this session, unless it opened it.
    bool placedByOfficer = false;
    std::string transferredTo;
    std::string note; ///< Why it ended, or what last failed.
    std::string recording;

    [[nodiscard]] bool isUp() const { return status != Status::Ended; }

    static void fields(auto& self, auto& field)
    {
        field.required("call", self.id);
        field("origin", self.origin);
        field("status", self.status);
        field("started_t", self.startedAt);
        field("status_t", self.statusSince);
        field("muted", self.muted);
        field("cleared_by_centre", self.clearedByCentre);
        field("link", self.link);
        field("peer", self.peer);
        field("name", self.name);
        field("service", self.service);
        field("identity", self.identity);
        field("given", self.given);
        field("imei", self.imei);
        field("number", self.number);
        field("network_position", self.networkPosition);
        field("messages", self.messages);
        field("joined_by", self.joinedBy);
        field("placed_by_officer", self.placedByOfficer);
        field("transferred_to", self.transferredTo);
        field("note", self.note);
        field("recording", self.recording);
    }
};

/// What some calls together tell of their vehicle.
struct Evidence {
    /// Each field from the latest MSD that knows it. It is `missing` only if all lack it.
    std::optional<Msd> msd;
    std::optional<Position> position; ///< The MSD's, else the network's.
    std::optional<Time> positionAt;
    bool isTrusted = false;
    bool isFromNetwork = false;
    /// The latest MSD that is whole, else the longest: what responders are sent.
    std::string bestHex;
    std::optional<Time> dataAt; ///< When the last readable MSD that differed came.

    std::vector<std::string> shown; ///< Temporary identities.
    std::vector<std::string> given;
    std::string imei;
    std::string number;

    /// Automatic if any call or MSD says so; Test only if all that say anything do.
    Service service = Service::Unknown;
    bool isDisputed = false; ///< What was dialled and the MSD's flags disagree.
    bool isUp = false;
    Time firstAt;
    Time lastAt;

    [[nodiscard]] std::string_view vin() const { return msd ? msd->usableVin() : ""; }
    [[nodiscard]] std::optional<Time> incidentAt() const
    {
        return msd ? msd->time() : std::nullopt;
    }
};

[[nodiscard]] Evidence evidenceOf(std::span<const Call> calls);

struct Dispatch {
    Time at;
    std::string to;
    std::string by;
    std::string note;
    std::string vehicle;   ///< What the officer's registry says of it.
    std::string sender;    ///< In CAP.
    std::string reference; ///< Its identifier there.
    /// What the responders were sent for, and told.
    std::vector<CallId> calls;
    std::optional<Position> position;
    std::optional<int> occupants;

    static void fields(auto& self, auto& field)
    {
        field("at_t", self.at);
        field("to", self.to);
        field("by", self.by);
        field("note", self.note);
        field("vehicle", self.vehicle);
        field("sender", self.sender);
        field("reference", self.reference);
        field("calls", self.calls);
        field("position", self.position);
        field("occupants", self.occupants);
    }
};

/// Another session that may be the same crash, for an officer to judge.
struct Doubt {
    SessionId session = 0;
    std::string reason;

    bool operator==(const Doubt&) const = default;
    static void fields(auto& self, auto& field)
    {
        field.required("session", self.session);
        field("reason", self.reason);
    }
};

/// One emergency of one vehicle, through all its calls. Only the centre ends it.
struct Session {
    /// Past this many, the oldest that has ended and tells nothing more is dropped.
    static constexpr std::size_t kMaxCalls = 30;

    SessionId id = 0;
    std::string subject; ///< Of its alert: the VIN, or `eCall 12` until that is known.
    Time openedAt;
    bool test = false;    ///< It is in the service queue.
    std::string nuisance; ///< Why its caller is listed, if it is.
    std::string officer;
    std::vector<Call> calls; ///< Oldest first. None once it is merged.
    /// One at most, unless two sessions were merged after each had had its own.
    std::vector<Dispatch> dispatches;
    std::vector<Doubt> doubts;
    std::vector<SessionId> apart;     ///< Judged to be other vehicles.
    std::optional<SessionId> follows; ///< An ended session of this vehicle, of the last day.
    bool toldReceived = false;
    bool toldNotToCall = false;
    /// When it rings again if nothing is done or, for a test, ends by itself.
    std::optional<Time> dueAt;
    std::optional<Time> endedAt;
    std::string outcome;
    std::optional<SessionId> mergedInto;

    Evidence known; ///< Worked out from `calls`, and not stored.

    [[nodiscard]] bool isOpen() const { return !endedAt; }
    /// The newest call that is up. May be null.
    [[nodiscard]] const Call* present() const;
    [[nodiscard]] Call* present();
    [[nodiscard]] Call* find(CallId call);
    [[nodiscard]] Status status() const;
    [[nodiscard]] Time statusSince() const;

    static void fields(auto& self, auto& field)
    {
        field.required("session", self.id);
        field("subject", self.subject);
        field("opened_t", self.openedAt);
        field("test", self.test);
        field("nuisance", self.nuisance);
        field("officer", self.officer);
        field("calls", self.calls);
        field("dispatches", self.dispatches);
        field("doubts", self.doubts);
        field("apart", self.apart);
        field("follows", self.follows);
        field("told_received", self.toldReceived);
        field("told_not_to_call", self.toldNotToCall);
        field("due_t", self.dueAt);
        field("ended_t", self.endedAt);
        field("outcome", self.outcome);
        field("merged_into", self.mergedInto);
    }
};

/// The order of the queue. Those that nobody has come first: those that ring before those that
/// do not, crashes before manual calls, listed callers last, and among equals the longest wait.
[[nodiscard]] bool comesBefore(const Session& a, const Session& b);

} // namespace watchdeck::ecall
