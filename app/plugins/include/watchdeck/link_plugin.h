#pragma once

// All that a link plugin needs; it depends on QtCore alone. See docs/plugins.md.
//
// The types here are frozen: no member is ever added, removed or reordered. They grow through
// Field::hints and through further interfaces, found with extension() or qobject_cast.

#include <QByteArrayView>
#include <QList>
#include <QString>
#include <QVariantMap>
#include <QtPlugin>

#include <memory>

#define WATCHDECK_LINK_PLUGIN_IID "org.watchdeck.LinkPlugin/1"

namespace watchdeck::plugin {

/// The highest "interface_version" that a plugin's metadata may ask for.
inline constexpr int kInterfaceVersion = 2;

/// One key of a [[link]] block, and its editor on screen.
struct Field {
    /// The value is a QString, except for Number (double), Flag (bool) and List (QStringList).
    /// A Path is made absolute. A Choice may also be typed.
    enum class Kind : int { Text, Address, Number, Flag, Choice, Path, List };

    QString key;
    QString label;
    Kind kind = Kind::Text;
    QVariant defaultValue;
    QString help;
    QVariantMap hints; ///< Keys from `hint`; any others are ignored.
};

namespace hint {
inline constexpr const char* kRequired = "required";    ///< true: it may not be empty.
inline constexpr const char* kAdvanced = "advanced";    ///< true: folded away on screen.
inline constexpr const char* kExample = "example";      ///< Shown in the empty editor.
inline constexpr const char* kMinimum = "minimum";      ///< Of a Number.
inline constexpr const char* kMaximum = "maximum";      ///< Of a Number.
inline constexpr const char* kWhole = "whole";          ///< true: a Number has no fraction.
inline constexpr const char* kInsteadOf = "instead_of"; ///< An earlier key that this excludes.
inline constexpr const char* kSecret = "secret";        ///< true: a Text is hidden on screen.
} // namespace hint

struct Choice {
    QString value;
    QString label; ///< May be empty.
};

/// What is wrong with one setting. The message follows the key or label: "must be ...".
struct SettingProblem {
    QString key;
    QString message;
};

enum class State : int { Listening, Connected, Down };

/// The station, as a link sees it. It outlives the link, and is called on the link's thread only.
/// A `peer` names one of several senders, and is empty on a link that has only one.
class LinkSink {
public:
    /// `detail` is the address in use or, when down, the cause. Repeats are ignored.
    virtual void setState(State state, const QString& detail) = 0;
    /// Bytes cut anywhere; they are copied before the call returns.
    virtual void receive(const QString& peer, QByteArrayView bytes) = 0;
    /// What the peer sent so far is complete, as at the end of a datagram.
    virtual void endMessage(const QString& peer) = 0;
    virtual void endStream(const QString& peer) = 0;
    /// A fault that leaves the link up, such as a refused peer.
    virtual void reportProblem(const QString& message) = 0;
    /// False while the watch is behind with this link. A source that can wait, such as a file,
    /// should. A live one reads on, so that distress is not stuck behind routine traffic.
    [[nodiscard]] virtual bool hasRoom() const = 0;
    /// A further interface by its name, or null.
    [[nodiscard]] virtual void* extension(const char* name) = 0;

protected:
    virtual ~LinkSink() = default;
};

/// One running link. It is made, called and destroyed on a thread with an event loop that all
/// links share, so it must not block, and should return after at most 64 KiB or so of input.
class Link {
public:
    virtual ~Link() = default;

    /// Called once. A listener binds, or reports Down, before it returns. From then on the link
    /// recovers from any failure by itself.
    virtual void start() = 0;
    /// False if the bytes could not be queued.
    [[nodiscard]] virtual bool send(const QString& /*peer*/, QByteArrayView /*bytes*/)
    {
        return false;
    }
    /// A further interface by its name, or null.
    [[nodiscard]] virtual void* extension(const char* /*name*/) { return nullptr; }
};

/// A kind of link. Its functions may be called from several threads at once.
/// `settings` holds every field, of the right kind and with defaults filled in.
class LinkPlugin {
public:
    virtual ~LinkPlugin() = default;

    /// The value of `type` in the configuration, in lower case.
    [[nodiscard]] virtual QString type() const = 0;
    [[nodiscard]] virtual QString title() const = 0;
    [[nodiscard]] virtual QString description() const = 0;
    [[nodiscard]] virtual QList<Field> fields() const = 0;
    /// What a Choice field offers at this moment.
    [[nodiscard]] virtual QList<Choice> choices(const QString& /*key*/) const { return {}; }
    /// Judges the spelling only: a device that is absent now may be there later.
    [[nodiscard]] virtual QList<SettingProblem> validate(const QVariantMap& /*settings*/) const
    {
        return {};
    }
    /// Called only with settings that passed validate().
    [[nodiscard]] virtual std::unique_ptr<Link> createLink(const QVariantMap& settings,
                                                           LinkSink& sink) const = 0;
};

} // namespace watchdeck::plugin

Q_DECLARE_INTERFACE(watchdeck::plugin::LinkPlugin, WATCHDECK_LINK_PLUGIN_IID)
