#pragma once

#include <QObject>
#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace watchdeck {

class Desk;

/// What the bridge display's QML shows, and what it can ask for.
class Bridge : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_SINGLETON
    Q_PROPERTY(bool lit MEMBER m_lit NOTIFY litChanged)
    Q_PROPERTY(bool simulates MEMBER m_simulates NOTIFY simulatesChanged)
    /// As BridgeWords gives them.
    Q_PROPERTY(QVariant ship MEMBER m_ship NOTIFY shipChanged)
    Q_PROPERTY(QVariant voyage MEMBER m_voyage NOTIFY voyageChanged)
    Q_PROPERTY(QVariant crew MEMBER m_crew NOTIFY crewChanged)
    Q_PROPERTY(QVariant nearby MEMBER m_nearby NOTIFY nearbyChanged)
    Q_PROPERTY(QVariant texts MEMBER m_texts NOTIFY textsChanged)
    Q_PROPERTY(QVariant alerts MEMBER m_alerts NOTIFY alertsChanged)
    Q_PROPERTY(QVariant rescue MEMBER m_rescue NOTIFY rescueChanged)
    /// As BridgeHoming gives it, and whether the QML shows it.
    Q_PROPERTY(QVariant homing MEMBER m_homing NOTIFY homingChanged)
    Q_PROPERTY(bool isHoming MEMBER m_isHoming NOTIFY isHomingChanged)

public:
    explicit Bridge(QObject* parent = nullptr);

    void attach(Desk& desk) { m_desk = &desk; }

    /// Gives the watch a command by its name and JSON fields. Then done() or refused() follows.
    Q_INVOKABLE void command(const QString& name, const QVariantMap& fields);
    Q_INVOKABLE void acknowledge(int alert);

signals:
    void litChanged();
    void simulatesChanged();
    void shipChanged();
    void voyageChanged();
    void crewChanged();
    void nearbyChanged();
    void textsChanged();
    void alertsChanged();
    void rescueChanged();
    void homingChanged();
    void isHomingChanged();

    void done(const QString& command);
    void refused(const QString& reason);

    /// These come from the QML.
    void mobPressed();
    void paletteWanted();
    void deskWanted();
    void fullScreenToggled();
    void soundTestWanted();
    void stopWanted();
    void zoomed(int steps);
    void casualtyChosen(int alert);
    void toneToggled();
    void nextQuarryWanted();
    void homingSimulated();
    void fallSimulated(int device);
    void buttonSimulated(int device);

private:
    Desk* m_desk = nullptr;
    bool m_lit = true;
    bool m_simulates = false;
    QVariant m_ship;
    QVariant m_voyage;
    QVariant m_crew;
    QVariant m_nearby;
    QVariant m_texts;
    QVariant m_alerts;
    QVariant m_rescue;
    QVariant m_homing;
    bool m_isHoming = false;
};

} // namespace watchdeck
