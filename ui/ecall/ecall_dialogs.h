#pragma once

#include <QCoreApplication>

class QWidget;

namespace watchdeck {

class Desk;
class RegistryFile;

/// The questions that go with an eCall session, which each names by its number. None is modal.
class EcallDialogs {
    Q_DECLARE_TR_FUNCTIONS(EcallDialogs)

public:
    static void dispatch(Desk& desk, const RegistryFile& registry, int id, QWidget* parent);
    static void exportCap(Desk& desk, int id, QWidget* parent);
    static void end(Desk& desk, int id, QWidget* parent);
    /// Asks first, if the vehicle cannot be called back.
    static void hangUp(Desk& desk, int id, QWidget* parent);
    static void split(Desk& desk, int id, int call, QWidget* parent);
};

} // namespace watchdeck
