#pragma once

#include <QCoreApplication>
#include <QVariantMap>

namespace watchdeck {

class Desk;
struct Alert;
struct Member;
struct Rescue;
struct Signal;

/// The state of a bridge, in the words and figures that its QML shows. A `tone` names a colour of
/// the palette.
class BridgeWords {
    Q_DECLARE_TR_FUNCTIONS(BridgeWords)

public:
    explicit BridgeWords(const Desk& desk)
        : m_desk(desk)
    {
    }

    [[nodiscard]] QVariantMap ship() const;
    [[nodiscard]] QVariantMap voyage() const;
    [[nodiscard]] QVariantList crew() const;
    [[nodiscard]] QVariantList nearby() const;
    [[nodiscard]] QVariantList texts() const;
    /// The first is the one for the banner.
    [[nodiscard]] QVariantList alerts(const Rescue& rescue) const;
    [[nodiscard]] QVariantMap rescue(const Rescue& rescue) const;

private:
    [[nodiscard]] QVariantMap alert(const Alert& alert) const;
    [[nodiscard]] QVariantMap member(const Member& member) const;
    [[nodiscard]] std::pair<QString, QString> stateOf(const Member& member) const;
    [[nodiscard]] std::pair<QString, QString> shoreOf(const Alert& alert) const;
    [[nodiscard]] QString closingOf(const Alert& alert) const;
    [[nodiscard]] QString guidanceOf(const Rescue& rescue) const;
    [[nodiscard]] QStringList mayday(const Rescue& rescue) const;
    [[nodiscard]] QString listening() const;
    [[nodiscard]] static QVariantMap signalOf(const Signal& signal);
    [[nodiscard]] static QString turnOf(const Rescue& rescue);
    [[nodiscard]] static QString basisOf(const Rescue& rescue);

    const Desk& m_desk;
};

} // namespace watchdeck
